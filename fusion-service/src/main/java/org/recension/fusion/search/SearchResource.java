package org.recension.fusion.search;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.catalogue.Snapshots;
import org.recension.fusion.records.GoldenRecords;
import org.recension.fusion.records.Standing;
import org.recension.model.GoldenRecord;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;
import org.recension.runtime.http.Switches;

@Path("/search")
@RolesAllowed(Roles.READER)
public class SearchResource {

    private static final int LONGEST_QUERY = 1000;

    private final SearchIndex index;
    private final Matches matches;
    private final CollapseKeys keys;
    private final GoldenRecords records;
    private final Snapshots snapshots;

    /**
     * The golden record of a group's best match. Without collapsing it is the matching source record by itself.
     *
     * @param key what the group's records share, as {@code /groupings} gives it
     */
    public record Hit(@JsonUnwrapped GoldenRecord golden, UUID key, UUID masterId) {}

    /**
     * @param truncated more records match than can be ranked
     * @param indexing some recent changes could not be indexed in time
     */
    public record Hits(
            List<Hit> items,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Schema(nullable = true) @Nullable
            String next,

            boolean truncated,
            boolean indexing) {}

    private record Best(Standing standing, UUID key, int place) {}

    SearchResource(SearchIndex index, Matches matches, CollapseKeys keys, GoldenRecords records, Snapshots snapshots) {
        this.index = index;
        this.matches = matches;
        this.keys = keys;
        this.records = records;
        this.snapshots = snapshots;
    }

    @GET
    @Operation(summary = "Search records, with one hit for each group")
    public Hits search(
            @QueryParam("q") @Nullable String query,
            @QueryParam("collapse") @DefaultValue("duplicate") Collapse collapse,
            @QueryParam("include_open") @Nullable String includeOpen,
            @BeanParam Paging paging) {
        if (query == null || query.isBlank() || query.length() > LONGEST_QUERY) {
            throw ApiException.badRequest(
                    "q must hold the words to look for, in up to " + LONGEST_QUERY + " characters.");
        }
        boolean open = Switches.isOn(includeOpen);
        int after = paging.after(Integer::parseInt).orElse(-1);
        boolean indexed = index.catchUp();
        return snapshots.read(() -> {
            Matches.Ranking ranking = matches.of(query);
            Page<Best> page =
                    paging.page(bestOfEachGroup(ranking.ids(), collapse, open, after, paging.fetchSize()), Best::place);
            List<UUID> ids =
                    page.items().stream().map(best -> best.standing().id()).toList();
            Map<UUID, GoldenRecord> goldens = collapse == Collapse.NONE ? records.unfused(ids) : records.of(ids);
            Page<Hit> hits = page.map(best -> new Hit(
                    Objects.requireNonNull(goldens.get(best.standing().id())),
                    best.key(),
                    best.standing().masterId()));
            return new Hits(hits.items(), hits.next(), ranking.truncated(), !indexed);
        });
    }

    /** Reads no further down the ranking than the page needs. */
    private List<Best> bestOfEachGroup(
            List<UUID> ranked, Collapse collapse, boolean includeOpen, int after, int wanted) {
        var found = new ArrayList<Best>();
        Set<UUID> seen = new HashSet<>();
        int place = 0;
        while (place < ranked.size() && found.size() < wanted) {
            List<UUID> ids = ranked.subList(place, (int) Math.min(ranked.size(), Math.max(place, after) + 2L * wanted));
            Map<UUID, Standing> standings = records.standings(ids);
            Map<UUID, UUID> keyById = keys.of(standings.values(), collapse, includeOpen);
            for (UUID id : ids) {
                Standing standing = standings.get(id);
                UUID key = keyById.get(id);
                if (standing != null && key != null && !standing.deleted() && seen.add(key) && place > after) {
                    found.add(new Best(standing, key, place));
                }
                place++;
            }
        }
        return found;
    }
}
