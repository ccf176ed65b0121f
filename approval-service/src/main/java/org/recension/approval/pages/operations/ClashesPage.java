package org.recension.approval.pages.operations;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.recension.approval.clients.Services;
import org.recension.approval.pages.frame.Link;
import org.recension.model.display.Field;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.Page;

/** The identifiers that unlike records share. */
@Path("/ui/operations/clashes")
@RolesAllowed(Roles.READER)
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ClashesPage {
    private static final int PAGE_SIZE = 40;

    /** An identifier that unlike records share. */
    record Clash(String scheme, String value, long records, List<Bearer> sample) {
        public String label() {
            return new Field(scheme).label();
        }
    }

    record Bearer(
            UUID id, @Nullable String source, @Nullable String title) {}

    @CheckedTemplate(basePath = "operations", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance clashes(Page<Clash> clashes);
    }

    private final Services services;

    ClashesPage(Services services) {
        this.services = services;
    }

    @GET
    public TemplateInstance clashes(@RestQuery @Nullable String cursor) {
        return Templates.clashes(services.candidate()
                .page(
                        new Link("/clashes")
                                .with("limit", PAGE_SIZE)
                                .with("cursor", cursor)
                                .address(),
                        Clash.class));
    }
}
