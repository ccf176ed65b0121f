package org.recension.validation.books;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;
import org.recension.model.Ids;
import org.recension.runtime.access.Roles;
import org.recension.validation.admission.Door;
import org.recension.validation.admission.Refusal;

/** Books, one at a time. An id is a UUID or {@code source:source_id}, and so may hold slashes. */
@Path("/books")
public class BookResource {
    private final BookReader reader;
    private final BookWriter writer;
    private final Door door;

    BookResource(BookReader reader, BookWriter writer, Door door) {
        this.reader = reader;
        this.writer = writer;
        this.door = door;
    }

    @POST
    @RolesAllowed(Roles.WRITER)
    @Operation(summary = "Add a book, checking its names against the authorities")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = BookRequest.class)))
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Book.class)))
    @APIResponse(
            responseCode = "4XX",
            description = "A name is similar (409) or unknown (400), or an id is unknown (404)",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Refusal.class)))
    public RestResponse<Book> create(@QueryParam("force") boolean force, @Nullable JsonNode body) {
        BookWriter.Posted posted = writer.create(BookRequest.of(body), door.admission(force));
        return ResponseBuilder.create(
                        posted.isNew() ? RestResponse.Status.CREATED : RestResponse.Status.OK, posted.book())
                .location(URI.create("/books/" + posted.book().id()))
                .build();
    }

    @GET
    @Path("{id: .+}")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Read a source record")
    public Book read(@PathParam("id") String id) {
        return reader.read(parse(id)).orElseThrow(BookWriter::notFound);
    }

    @PUT
    @Path("{id: .+}")
    @RolesAllowed(Roles.WRITER)
    @Operation(summary = "Replace a source record, checking its new names")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = BookRequest.class)))
    public Book replace(@PathParam("id") String id, @QueryParam("force") boolean force, @Nullable JsonNode body) {
        return writer.replace(parse(id), BookRequest.of(body), door.admission(force));
    }

    @DELETE
    @Path("{id: .+}")
    @RolesAllowed(Roles.WRITER)
    @Operation(summary = "Delete a source record")
    public void delete(@PathParam("id") String id) {
        writer.delete(parse(id));
    }

    private static UUID parse(String id) {
        return Ids.recordReference(id).orElseThrow(BookWriter::notFound);
    }
}
