package org.recension.approval.pages.catalogue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.recension.approval.clients.ServiceClient;
import org.recension.approval.clients.Services;
import org.recension.approval.pages.queue.Entry;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;

/** An authority with its aliases, books and history. */
@Path("/ui/authorities/{type}/{id}")
@RolesAllowed(Roles.READER)
@Produces(MediaType.TEXT_HTML)
@Blocking
public class AuthorityPage {
    private static final int PAGE_SIZE = 30;

    @CheckedTemplate(basePath = "catalogue")
    static final class Templates {
        static native TemplateInstance authority(
                EntityType type, AuthorityView found, List<Fact> facts, Page<Book> books, List<Entry> trail);
    }

    private final Services services;
    private final Trail trail;

    AuthorityPage(Services services, Trail trail) {
        this.services = services;
        this.trail = trail;
    }

    @GET
    public TemplateInstance show(EntityType type, long id, @RestQuery @Nullable String cursor) {
        ServiceClient validation = services.validation();
        String path = AuthorityView.path(type) + "/" + id;
        AuthorityView group = validation.get(path, AuthorityView.class);
        List<Entry> history = trail.of(type, Stream.concat(Stream.of(group.id()), group.mergedIds().stream()));
        AuthorityView found = validation.get(path, AuthorityView.class);
        return Templates.authority(
                type,
                found,
                Fact.of(found.description()),
                Book.of(validation, type, EntityId.of(found.id()), new Paging(PAGE_SIZE, cursor)),
                history);
    }
}
