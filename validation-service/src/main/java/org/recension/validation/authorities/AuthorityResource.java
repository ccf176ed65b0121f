package org.recension.validation.authorities;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.Status;
import org.jspecify.annotations.Nullable;
import org.recension.model.Authority;
import org.recension.model.EntityType;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;
import org.recension.validation.admission.Door;
import org.recension.validation.admission.Refusal;
import org.recension.validation.authorities.Aliases.Alias;
import org.recension.validation.books.Book;
import org.recension.validation.books.BookReader;

/** The routes that all four types of authority have. */
public abstract class AuthorityResource {
    /** The OpenAPI generator does not see the roles of inherited routes, so each states them twice. */
    private static final String BEARER = "bearer";

    private final EntityType type;
    private final Parts parts;

    /** What the routes work with. */
    @Singleton
    record Parts(AuthorityReader reader, AuthorityWriter writer, Aliases aliases, BookReader books, Door door) {}

    public record AliasRequest(
            @JsonAlias({"name", "alias"}) @Nullable String text) {}

    AuthorityResource(EntityType type, Parts parts) {
        this.type = type;
        this.parts = parts;
    }

    @POST
    @RolesAllowed(Roles.WRITER)
    @SecurityRequirement(name = BEARER, scopes = Roles.WRITER)
    @Operation(summary = "Create an authority, unless its name or a similar one exists")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Authority.class)))
    @APIResponse(
            responseCode = "201",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = AuthorityView.class)))
    @APIResponse(
            responseCode = "409",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Refusal.class)))
    public RestResponse<AuthorityView> create(@QueryParam("force") boolean force, @Nullable JsonNode body) {
        AuthorityWriter.Posted posted =
                parts.writer.create(type, AuthorityBodies.creation(body), parts.door.admission(force));
        return RestResponse.ResponseBuilder.create(
                        posted.isNew() ? Status.CREATED : Status.OK, read(Long.toString(posted.id())))
                .location(URI.create(type.path() + "/" + posted.id()))
                .build();
    }

    @GET
    @RolesAllowed(Roles.READER)
    @SecurityRequirement(name = BEARER, scopes = Roles.READER)
    @Operation(summary = "List the masters, or with q those whose names begin so")
    public Page<AuthorityView> list(@QueryParam("q") @Nullable String typed, @BeanParam Paging paging) {
        return typed == null || typed.isBlank()
                ? parts.reader.list(type, paging)
                : parts.reader.startingWith(type, typed, paging.size());
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.READER)
    @SecurityRequirement(name = BEARER, scopes = Roles.READER)
    @Operation(summary = "Read an authority; a merged id gives its master")
    public AuthorityView read(@PathParam("id") String id) {
        return parts.reader.read(type, id);
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.WRITER)
    @SecurityRequirement(name = BEARER, scopes = Roles.WRITER)
    @Operation(summary = "Rename an authority or set other fields of it")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Authority.class)))
    public AuthorityView edit(@PathParam("id") String id, @QueryParam("force") boolean force, @Nullable JsonNode body) {
        parts.writer.edit(type, id, body, parts.door.admission(force));
        return read(id);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.WRITER)
    @SecurityRequirement(name = BEARER, scopes = Roles.WRITER)
    @Operation(summary = "Delete an authority that nothing refers to")
    public void delete(@PathParam("id") String id) {
        parts.writer.delete(type, id);
    }

    @GET
    @Path("{id}/books")
    @RolesAllowed(Roles.READER)
    @SecurityRequirement(name = BEARER, scopes = Roles.READER)
    @Operation(summary = "List an authority's books, those of merged authorities included")
    public Page<Book> books(@PathParam("id") String id, @BeanParam Paging paging) {
        return parts.books.linkedTo(type, parts.reader.groupOf(type, id), paging);
    }

    @GET
    @Path("{id}/aliases")
    @RolesAllowed(Roles.READER)
    @SecurityRequirement(name = BEARER, scopes = Roles.READER)
    @Operation(summary = "List an authority's aliases")
    public Page<Alias> aliases(@PathParam("id") String id, @BeanParam Paging paging) {
        return parts.aliases.page(type, id, paging);
    }

    @POST
    @Path("{id}/aliases")
    @RolesAllowed(Roles.WRITER)
    @SecurityRequirement(name = BEARER, scopes = Roles.WRITER)
    @Operation(summary = "Approve another name for an authority")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Alias.class)))
    public RestResponse<Alias> addAlias(
            @PathParam("id") String id, @QueryParam("force") boolean force, @Nullable AliasRequest body) {
        String text = AuthorityBodies.name(ApiException.required(body, "a body").text(), "text");
        Aliases.Added added = parts.aliases.add(type, id, text, parts.door.admission(force));
        return RestResponse.status(added.isNew() ? Status.CREATED : Status.OK, added.alias());
    }

    @DELETE
    @Path("{id}/aliases/{alias_id}")
    @RolesAllowed(Roles.WRITER)
    @SecurityRequirement(name = BEARER, scopes = Roles.WRITER)
    @Operation(summary = "Remove an alias")
    public void removeAlias(@PathParam("id") String id, @PathParam("alias_id") String aliasId) {
        parts.aliases.remove(type, id, aliasId, parts.door.admission(false));
    }

    @Path("/authors")
    public static class Authors extends AuthorityResource {
        Authors(Parts parts) {
            super(EntityType.AUTHOR, parts);
        }
    }

    @Path("/publishers")
    public static class Publishers extends AuthorityResource {
        Publishers(Parts parts) {
            super(EntityType.PUBLISHER, parts);
        }
    }

    @Path("/binders")
    public static class Binders extends AuthorityResource {
        Binders(Parts parts) {
            super(EntityType.BINDER, parts);
        }
    }

    @Path("/containers")
    public static class Containers extends AuthorityResource {
        Containers(Parts parts) {
            super(EntityType.CONTAINER, parts);
        }
    }
}
