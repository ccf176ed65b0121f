package org.recension.approval.pages.catalogue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.recension.approval.clients.ServiceClient;
import org.recension.approval.clients.Services;
import org.recension.approval.pages.frame.Go;
import org.recension.approval.pages.frame.Link;
import org.recension.approval.requests.MergeRequest;
import org.recension.approval.requests.MergeRequests;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.GoldenRecord;
import org.recension.model.decisions.Policy;
import org.recension.model.display.Description;
import org.recension.model.display.Words;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;

/** Finds records or authorities, and proposes to merge those that are ticked. Ticks last from one search to the next. */
@Path("/ui")
@RolesAllowed(Roles.READER)
@Produces(MediaType.TEXT_HTML)
@Blocking
public class SearchPage {
    private static final int PAGE_SIZE = 30;
    private static final int MOST_TICKED = 100;

    record Hit(EntityId id, String heading, String byline, String detail, boolean ticked) {
        static Hit of(GoldenRecord golden, boolean ticked) {
            Description description = Description.of(golden.record());
            int members = golden.members().size();
            String detail = members > 1
                    ? members + " merged"
                    : Objects.toString(golden.record().source(), "");
            return new Hit(EntityId.of(golden.id()), description.heading(), description.byline(), detail, ticked);
        }

        static Hit of(AuthorityView found, boolean ticked) {
            String aliases = Words.shortened(String.join("; ", found.authority().aliases()), 120);
            return new Hit(EntityId.of(found.id()), found.authority().name(), aliases, found.summary(), ticked);
        }
    }

    /** A page of records, as fusion-service lists or finds them. */
    record Found(List<GoldenRecord> items, @Nullable String next, boolean truncated, boolean indexing) {
        @Nullable
        String caveat() {
            if (indexing) {
                return "A large import is still being indexed, so some records may be missing.";
            }
            return truncated ? "Very many records match, and not all were ranked. Add a word." : null;
        }
    }

    record Results(
            EntityType type,
            String q,
            List<Hit> hits,
            boolean found,
            @Nullable String next,
            @Nullable String caveat) {
        public String path() {
            return type.isAuthority() ? "/ui/authorities/" + type.label() : "/ui/records";
        }
    }

    @CheckedTemplate(basePath = "catalogue")
    static final class Templates {
        static native TemplateInstance search(Results results, List<EntityType> authorities);
    }

    private final Services services;
    private final MergeRequests requests;

    SearchPage(Services services, MergeRequests requests) {
        this.services = services;
        this.requests = requests;
    }

    @GET
    @Path("/records")
    public TemplateInstance records(
            @RestQuery @Nullable String q, @RestQuery @Nullable String cursor, @RestQuery List<UUID> id) {
        ServiceClient fusion = services.fusion();
        Link path = new Link(q == null || q.isBlank() ? "/records" : "/search");
        Found found = fusion.get(query(path, q, cursor), Found.class);
        return results(
                EntityType.RECORD,
                q,
                id.stream()
                        .limit(MOST_TICKED)
                        .flatMap(one -> fusion.find("/records/" + one, GoldenRecord.class).stream())
                        .map(golden -> Hit.of(golden, true)),
                new Page<>(found.items(), found.next()).map(golden -> Hit.of(golden, false)),
                found.caveat());
    }

    @GET
    @Path("/authorities/{type}")
    public TemplateInstance authorities(
            EntityType type,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String cursor,
            @RestQuery List<Long> id) {
        ServiceClient validation = services.validation();
        String path = AuthorityView.path(type);
        return results(
                type,
                q,
                id.stream()
                        .limit(MOST_TICKED)
                        .flatMap(one -> validation.find(path + "/" + one, AuthorityView.class).stream())
                        .map(found -> Hit.of(found, true)),
                validation
                        .page(query(new Link(path), q, cursor), AuthorityView.class)
                        .map(found -> Hit.of(found, false)),
                null);
    }

    /** Opens the new proposal for review, so nothing is merged unseen. */
    @POST
    @Path("/proposals/{type}")
    @RolesAllowed(Roles.REVIEWER)
    public Response propose(EntityType type, @RestForm List<String> id) {
        if (id.size() < 2) {
            throw ApiException.badRequest("Tick two or more.");
        }
        List<EntityId> members = id.stream().map(EntityId::new).toList();
        UUID proposal = requests.propose(new MergeRequest(type, null, members, Map.of(), Policy.BEST_OF, null));
        return Go.afterAction("/ui/review/" + proposal);
    }

    private static String query(Link path, @Nullable String q, @Nullable String cursor) {
        return path.with("q", q).with("limit", PAGE_SIZE).with("cursor", cursor).address();
    }

    private static TemplateInstance results(
            EntityType type, @Nullable String q, Stream<Hit> ticked, Page<Hit> found, @Nullable String caveat) {
        var hits = new LinkedHashMap<EntityId, Hit>();
        Stream.concat(ticked, found.items().stream()).forEach(hit -> hits.putIfAbsent(hit.id(), hit));
        return Templates.search(
                new Results(
                        type,
                        Objects.toString(q, ""),
                        List.copyOf(hits.values()),
                        !found.items().isEmpty(),
                        found.next(),
                        caveat),
                EntityType.AUTHORITIES);
    }
}
