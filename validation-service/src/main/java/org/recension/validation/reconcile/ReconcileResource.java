package org.recension.validation.reconcile;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.recension.model.EntityType;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.validation.authorities.AuthorityReader;
import org.recension.validation.reconcile.Reconciler.Candidate;
import org.recension.validation.reconcile.Reconciler.Results;
import org.recension.validation.reconcile.Reconciler.Suggested;

/** The protocol's routes. {@link KeyInPath} serves them a second time, to clients that send no token. */
@Path("/reconcile")
@RolesAllowed(Roles.READER)
public class ReconcileResource {
    private static final String HTML = "text/html;charset=UTF-8";

    private final Reconciler reconciler;
    private final AuthorityReader authorities;

    ReconcileResource(Reconciler reconciler, AuthorityReader authorities) {
        this.reconciler = reconciler;
        this.authorities = authorities;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Give the service's manifest, or with queries their results",
            description =
                    "All routes under /reconcile are also under /reconcile/key/{key}, with a reader's token as the key.")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Manifest.class)))
    public Object manifest(
            @QueryParam("queries") @Nullable String queries, @Context UriInfo uri, @Context RoutingContext context) {
        return queries != null
                ? reconcile(queries)
                : Manifest.at(
                        uri.getBaseUri().resolve(KeyInPath.rootOf(context)).toString());
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(summary = "Reconcile a batch of names")
    public Map<String, Results<Candidate>> reconcile(@FormParam("queries") @Nullable String queries) {
        return reconciler.answer(Query.batch(ApiException.required(queries, "the form field queries")));
    }

    @GET
    @Path("suggest/entity")
    @Operation(summary = "Suggest authorities while a name is typed")
    public Results<Suggested> suggestEntities(
            @QueryParam("prefix") @DefaultValue("") String prefix,
            @QueryParam("type") List<String> types,
            @QueryParam("cursor") int cursor) {
        return reconciler.suggest(prefix, Query.types(types), cursor);
    }

    @GET
    @Path("suggest/type")
    @Operation(summary = "Suggest types of authority")
    public Results<Term> suggestTypes(@QueryParam("prefix") @DefaultValue("") String prefix) {
        return startingWith(prefix, Term.types());
    }

    @GET
    @Path("suggest/property")
    @Operation(summary = "Suggest the properties that a query may have")
    public Results<Term> suggestProperties(@QueryParam("prefix") @DefaultValue("") String prefix) {
        return startingWith(prefix, List.of(Term.BIRTH_YEAR, Term.DEATH_YEAR));
    }

    @GET
    @Path("preview")
    @Produces(HTML)
    @Operation(summary = "Show an authority in a small frame")
    public RestResponse<String> preview(@QueryParam("id") @Nullable String id) {
        return view(id);
    }

    @GET
    @Path("view")
    @Produces(HTML)
    @Operation(summary = "Show an authority as a page")
    public RestResponse<String> view(@QueryParam("id") @Nullable String id) {
        String[] parts = ApiException.required(id, "id").split("-", 2);
        List<EntityType> types = Query.types(List.of(parts[0]));
        if (parts.length != 2 || types.size() != 1) {
            throw ApiException.notFound("An id is a type and a number, such as publisher-5.");
        }
        return RestResponse.ResponseBuilder.ok(AuthorityCard.of(authorities.read(types.get(0), parts[1])))
                .header("Content-Security-Policy", AuthorityCard.POLICY)
                .build();
    }

    private static Results<Term> startingWith(String prefix, List<Term> terms) {
        String typed = prefix.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
        return new Results<>(
                terms.stream().filter(term -> term.id().startsWith(typed)).toList());
    }
}
