package org.recension.validation.imports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.recension.formats.input.Limits;
import org.recension.runtime.access.Caller;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;
import org.recension.validation.admission.Bodies;

/** The routes of imports. */
@Path("/imports")
public class ImportResource {
    private final Uploads uploads;
    private final ImportQueue queue;
    private final ImportRunner runner;
    private final ImportReader reader;
    private final Caller caller;

    public record AcceptedImport(UUID id) {}

    ImportResource(Uploads uploads, ImportQueue queue, ImportRunner runner, ImportReader reader, Caller caller) {
        this.uploads = uploads;
        this.queue = queue;
        this.runner = runner;
        this.reader = reader;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Roles.WRITER)
    @Operation(summary = "Import the file that is the body")
    @APIResponse(
            responseCode = "202",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = AcceptedImport.class)))
    public RestResponse<AcceptedImport> upload(
            @BeanParam ImportOptions options, HttpHeaders headers, @Nullable InputStream body) {
        check(options);
        if (MediaType.MULTIPART_FORM_DATA_TYPE.isCompatible(headers.getMediaType())
                && !headers.getMediaType().isWildcardType()) {
            throw new ApiException(
                    415,
                    "unsupported_media_type",
                    "Send the file itself as the body, as curl --data-binary @FILE does.");
        }
        UUID id = UUID.randomUUID();
        try {
            uploads.store(id, body == null ? InputStream.nullInputStream() : body);
        } catch (IOException e) {
            throw new ApiException(
                    400, "upload_cut_off", "The upload ended too soon or is too large. Nothing was imported.");
        }
        queue.add(id, options, caller.name());
        runner.wake();
        return RestResponse.ResponseBuilder.accepted(new AcceptedImport(id))
                .location(URI.create("/imports/" + id))
                .build();
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Operation(summary = "List imports, newest first")
    public Page<ImportView> list(@BeanParam Paging paging) {
        return reader.newestFirst(paging);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Read an import's status, counts and first problems")
    public ImportView read(@PathParam("id") String id) {
        return reader.read(id);
    }

    @GET
    @Path("{id}/problems")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "List all the rows of an import that were refused or repaired")
    public Page<Problem> problems(@PathParam("id") String id, @BeanParam Paging paging) {
        return reader.problems(id, paging);
    }

    private static void check(ImportOptions options) {
        try {
            options.reading();
            options.namePolicy();
        } catch (IllegalArgumentException e) {
            throw ApiException.badRequest("A parameter has a wrong value: " + e.getMessage() + ".");
        }
        if (!Stream.of(options.filename(), options.source())
                .filter(Objects::nonNull)
                .allMatch(Bodies::isStorable)) {
            throw ApiException.badRequest("filename or source holds a NUL character. Remove it.");
        } else if (options.authoritySource().length() > Limits.ID) {
            throw ApiException.badRequest("A source or a file's name has at most " + Limits.ID + " characters.");
        }
    }
}
