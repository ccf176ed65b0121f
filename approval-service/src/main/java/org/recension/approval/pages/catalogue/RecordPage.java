package org.recension.approval.pages.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.recension.approval.clients.ServiceClient;
import org.recension.approval.clients.Services;
import org.recension.approval.pages.frame.Go;
import org.recension.approval.pages.queue.Entry;
import org.recension.approval.requests.UngroupRequest;
import org.recension.approval.requests.Ungrouping;
import org.recension.model.Absent;
import org.recension.model.CatalogueFile;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.GoldenRecord;
import org.recension.model.Json;
import org.recension.model.display.Description;
import org.recension.runtime.access.Roles;

/** A golden record with all that belongs to it. */
@Path("/ui/records/{id}")
@RolesAllowed(Roles.READER)
@Produces(MediaType.TEXT_HTML)
@Blocking
public class RecordPage {
    private static final int MOST_SHOWN = 100;

    /** What {@code expand} adds to a golden record. */
    record Expanded(List<CatalogueFile> files) {
        Expanded {
            files = Absent.asEmpty(files);
        }
    }

    record Work(List<Book> records) {}

    /** @param redirected whether the address names a record that was merged into this one */
    record Shown(
            GoldenRecord golden, boolean redirected, List<Book> members, List<Book> work, List<CatalogueFile> files) {
        public Description description() {
            return Description.of(golden.record());
        }

        public List<Fact> facts() {
            return Fact.of(golden);
        }

        public List<String> links() {
            return Stream.of(
                            Stream.ofNullable(golden.url()),
                            golden.relatedUrls().stream(),
                            golden.record().urls().stream())
                    .flatMap(urls -> urls)
                    .distinct()
                    .toList();
        }
    }

    @CheckedTemplate(basePath = "catalogue")
    static final class Templates {
        static native TemplateInstance record(Shown shown, List<Entry> trail);
    }

    private final Services services;
    private final Trail trail;
    private final Ungrouping ungrouping;

    RecordPage(Services services, Trail trail, Ungrouping ungrouping) {
        this.services = services;
        this.trail = trail;
        this.ungrouping = ungrouping;
    }

    @GET
    public TemplateInstance show(UUID id) {
        ServiceClient fusion = services.fusion();
        List<Entry> history = trail.of(
                EntityType.RECORD,
                fusion.get("/records/" + id, GoldenRecord.class).members().stream()
                        .map(GoldenRecord.Member::id));
        JsonNode answer = fusion.get("/records/" + id + "?expand=files", JsonNode.class);
        GoldenRecord golden = Json.MAPPER.convertValue(answer, GoldenRecord.class);
        List<Book> members = fusion.page("/records/" + id + "/sources", Book.class).items().stream()
                .limit(MOST_SHOWN)
                .toList();
        List<Book> work = fusion.get("/works/" + golden.workId(), Work.class).records().stream()
                .filter(other -> !other.id().equals(golden.id()))
                .limit(MOST_SHOWN)
                .toList();
        List<CatalogueFile> files =
                Json.MAPPER.convertValue(answer, Expanded.class).files();
        return Templates.record(new Shown(golden, !golden.id().equals(id), members, work, files), history);
    }

    @POST
    @Path("/ungroup")
    @RolesAllowed(Roles.REVIEWER)
    public Response ungroup(UUID id) {
        ungrouping.ungroup(new UngroupRequest(List.of(EntityId.of(id)), null));
        return Go.reload();
    }
}
