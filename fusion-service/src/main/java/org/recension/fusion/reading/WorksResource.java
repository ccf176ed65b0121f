package org.recension.fusion.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.catalogue.Snapshots;
import org.recension.fusion.records.GoldenRecords;
import org.recension.fusion.records.WorkIndex;
import org.recension.model.EntityType;
import org.recension.model.GoldenRecord;
import org.recension.model.Ids;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;

@Path("/works")
@RolesAllowed(Roles.READER)
public class WorksResource {

    private final WorkIndex works;
    private final GoldenRecords records;
    private final Snapshots snapshots;

    /** @param next the cursor of further records */
    public record WorkView(
            UUID id,
            @Nullable UUID redirectedFrom,
            List<GoldenRecord> records,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Schema(nullable = true) @Nullable
            String next) {}

    WorksResource(WorkIndex works, GoldenRecords records, Snapshots snapshots) {
        this.works = works;
        this.records = records;
        this.snapshots = snapshots;
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Get the work that an id leads to, with its golden records")
    public WorkView get(@PathParam("id") String given, @BeanParam Paging asked) {
        UUID id = Ids.parse(given).orElseThrow(() -> Missing.unknown(EntityType.WORK, given));
        var paging = new Paging(Objects.requireNonNullElse(asked.limit(), Paging.MAX_LIMIT), asked.cursor());
        UUID after = paging.after(UUID::fromString).orElse(null);
        return snapshots.read(() -> {
            UUID work = works.resolve(List.of(id)).get(id);
            List<GoldenRecord> found = work == null ? List.of() : records.inWork(work, after, paging.fetchSize());
            if (work == null || (found.isEmpty() && after == null)) {
                throw Missing.of(EntityType.WORK, given, work != null);
            }
            Page<GoldenRecord> page = paging.page(found, GoldenRecord::id);
            return new WorkView(work, work.equals(id) ? null : id, page.items(), page.next());
        });
    }
}
