package org.recension.fusion.search;

import com.fasterxml.jackson.annotation.JsonAlias;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.catalogue.Snapshots;
import org.recension.fusion.records.GoldenRecords;
import org.recension.fusion.records.References;
import org.recension.fusion.records.Standing;
import org.recension.model.Ids;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Switches;

@Path("/groupings")
@RolesAllowed(Roles.READER)
public class GroupingsResource {

    private final GoldenRecords records;
    private final CollapseKeys keys;
    private final Snapshots snapshots;

    /** What the body leaves out is taken from the query string. */
    public record GroupingRequest(
            @JsonAlias("record_ids") @Nullable List<String> ids,
            @Nullable Collapse collapse,
            @Nullable Boolean includeOpen) {}

    /** The input alone if it leads to no record. */
    public record Grouping(
            String input, @Nullable UUID id, @Nullable UUID key) {}

    GroupingsResource(GoldenRecords records, CollapseKeys keys, Snapshots snapshots) {
        this.records = records;
        this.keys = keys;
        this.snapshots = snapshots;
    }

    @POST
    @Operation(summary = "Get the collapse keys of up to 1,000 records, for an outside search index")
    public Page<Grouping> group(
            @Nullable GroupingRequest body,
            @QueryParam("collapse") @DefaultValue("duplicate") Collapse collapse,
            @QueryParam("include_open") @Nullable String includeOpen) {
        GroupingRequest request = ApiException.required(body, "a body");
        List<String> inputs = References.limited(request.ids(), "ids");
        Map<String, UUID> ids = References.parsed(inputs, Ids::recordReference);
        Map<UUID, UUID> keyById = snapshots.read(() -> {
            List<Standing> known = records.standings(ids.values()).values().stream()
                    .filter(standing ->
                            !standing.deleted() || !standing.masterId().equals(standing.id()))
                    .toList();
            return keys.of(
                    known,
                    Objects.requireNonNullElse(request.collapse(), collapse),
                    Objects.requireNonNullElse(request.includeOpen(), Switches.isOn(includeOpen)));
        });
        return Page.whole(inputs).map(input -> {
            UUID key = keyById.get(ids.get(input));
            return new Grouping(input, key == null ? null : ids.get(input), key);
        });
    }
}
