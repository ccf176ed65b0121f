package org.recension.approval.tokens;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.recension.model.access.Role;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;
import org.recension.runtime.http.StrictInput;

/** The routes of named tokens. */
@Path("/tokens")
@RolesAllowed(Roles.ADMIN)
public class TokenResource {
    private final NamedTokens tokens;

    /** The name that the audit trail will give, and what the bearer may do. */
    public record TokenRequest(
            @Nullable String name, @Nullable Role role) {}

    TokenResource(NamedTokens tokens) {
        this.tokens = tokens;
    }

    @POST
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = TokenView.class)))
    @Operation(summary = "Make a named token, whose secret is shown this once")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = TokenRequest.class)))
    public TokenView create(@Nullable String body) {
        TokenRequest request = StrictInput.read(body, TokenRequest.class);
        return tokens.create(
                ApiException.required(request.name(), "name").strip(), ApiException.required(request.role(), "role"));
    }

    @GET
    @Operation(summary = "List the named tokens in force")
    public Page<TokenView> list(@BeanParam Paging paging) {
        return tokens.page(paging);
    }

    @DELETE
    @Path("/{name}")
    @Operation(summary = "Revoke a named token")
    public void revoke(@PathParam("name") String name) {
        tokens.revoke(name);
    }
}
