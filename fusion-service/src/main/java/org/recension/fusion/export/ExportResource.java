package org.recension.fusion.export;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.recension.formats.Format;
import org.recension.formats.GoldenWriter;
import org.recension.fusion.catalogue.Catalogue;
import org.recension.fusion.catalogue.Snapshots;
import org.recension.model.EntityType;
import org.recension.model.GoldenRecord;
import org.recension.model.Json;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;

/** Each export is of one moment. If it fails, the connection is cut before the body's end, so that no client takes it for whole. */
@Path("/export")
@RolesAllowed(Roles.READER)
public class ExportResource {

    private static final Logger LOG = Logger.getLogger(ExportResource.class);
    private static final String NEXT_SINCE = "Recension-Next-Since";
    private static final String JSON_LINES = "application/x-ndjson";
    private static final int BUFFER_BYTES = 1 << 16;

    private final GoldenStream goldens;
    private final Redirects redirects;
    private final Snapshots snapshots;

    private interface Writing<T> {
        void write(T value) throws IOException;
    }

    ExportResource(GoldenStream goldens, Redirects redirects, Snapshots snapshots) {
        this.goldens = goldens;
        this.redirects = redirects;
        this.snapshots = snapshots;
    }

    @GET
    @Operation(summary = "Stream the golden records, or those that changed since a time")
    @APIResponse(
            responseCode = "200",
            description = "The records in the order of their ids",
            content = @Content(mediaType = JSON_LINES, schema = @Schema(implementation = GoldenRecord.class)))
    public Response records(
            @Parameter(description = "One that can be written") @QueryParam("format") @DefaultValue("jsonl")
                    Format format,
            @QueryParam("since") @Nullable String since,
            @Context RoutingContext request) {
        format.objectionToWriting().ifPresent(objection -> {
            throw ApiException.badRequest(objection);
        });
        Instant after = Since.parse(since);
        return stream("golden", format, request, out -> {
            if (format == Format.JSONL) {
                writeLines(after, out);
            } else {
                GoldenWriter writer = GoldenWriter.open(format, out);
                goldens.forEach(after, golden -> golden, unchecked(writer::write));
                writer.close(); // Only on success: closing writes the ending that makes a file look whole.
            }
        });
    }

    @GET
    @Path("/redirects")
    @Operation(summary = "Stream the ids that were merged or deleted")
    @APIResponse(
            responseCode = "200",
            description = "The redirects in the order of their ids",
            content = @Content(mediaType = JSON_LINES, schema = @Schema(implementation = Redirect.class)))
    public Response redirects(
            @QueryParam("entity_type") @DefaultValue("record") EntityType type,
            @QueryParam("since") @Nullable String since,
            @Context RoutingContext request) {
        Instant after = Since.parse(since);
        return stream(
                "redirects",
                Format.JSONL,
                request,
                out -> redirects.forEach(type, after, redirect -> lines(out).accept(Json.bytes(redirect))));
    }

    /** The next value of {@code since} is read before the content, so a change between the two is sent twice and never missed. */
    private Response stream(String name, Format format, RoutingContext request, Writing<OutputStream> content) {
        Instant next = Catalogue.read().changedAt();
        StreamingOutput body = response -> {
            var out = new BufferedOutputStream(response, BUFFER_BYTES);
            try {
                snapshots.read(() -> {
                    unchecked(content).accept(out);
                    return true;
                });
                out.flush();
            } catch (IOException | RuntimeException e) {
                if (!request.response().closed()) {
                    LOG.error("An export failed", e);
                    request.response().reset();
                }
                throw new ApiException(500, "export_failed", "The export was cut off. Ask for it again.");
            }
        };
        return Response.ok(body, format.mediaType())
                .header(NEXT_SINCE, next.toString())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name + "." + format.extension() + "\"")
                .build();
    }

    /** Lines do not depend on each other, so another thread makes them. */
    private void writeLines(@Nullable Instant after, OutputStream out) {
        goldens.forEach(after, Json::bytes, lines(out));
        if (after != null) {
            redirects.forEachGone(after, gone -> lines(out).accept(Json.bytes(gone)));
        }
    }

    private static Consumer<byte[]> lines(OutputStream out) {
        return unchecked(json -> {
            out.write(json);
            out.write('\n');
        });
    }

    private static <T> Consumer<T> unchecked(Writing<T> writing) {
        return value -> {
            try {
                writing.write(value);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
