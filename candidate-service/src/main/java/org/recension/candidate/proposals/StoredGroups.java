package org.recension.candidate.proposals;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.recension.candidate.catalogue.Caption;
import org.recension.candidate.catalogue.Entities;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.ProposalStatus;
import org.recension.runtime.db.Row;
import org.recension.runtime.db.Sql;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;

/** Reads the stored proposals. */
@Singleton
public class StoredGroups {
    private static final String FILTERED = """
            select * from proposal
            where (kind = 'alias') = ? and status = coalesce(?, status) and kind = coalesce(?, kind)
              and confidence = coalesce(?, confidence) and entity_type = coalesce(?, entity_type)
              and (?::uuid is null or id > ?)
            order by %s limit ?""";

    private final Sql sql;
    private final Entities entities;

    /** What one job has made, and how many proposals of any job are open. */
    public record Tally(long groups, long aliasCandidates, long open) {}

    StoredGroups(Sql sql, Entities entities) {
        this.sql = sql;
        this.entities = entities;
    }

    public Tally tally(UUID jobId) {
        return sql.first(
                        """
                        select count(*) filter (where job_id = ? and kind <> 'alias') as groups,
                               count(*) filter (where job_id = ? and kind = 'alias') as aliases,
                               count(*) filter (where status = 'OPEN') as open
                        from proposal""",
                        row -> new Tally(row.number("groups"), row.number("aliases"), row.number("open")),
                        jobId,
                        jobId)
                .orElseThrow();
    }

    /** Ids are hashes, so the first few are a fair sample, and the same one each time. */
    public List<StoredGroup> sampleOf(UUID jobId, int size) {
        return read("select * from proposal where job_id = ? order by id limit ?", jobId, size);
    }

    Page<StoredGroup> list(boolean aliases, GroupFilter filter, Paging paging) {
        Integer sample = filter.sample();
        if (sample != null && (sample < 1 || sample > Paging.MAX_LIMIT)) {
            throw ApiException.badRequest("sample must be from 1 to " + Paging.MAX_LIMIT + ".");
        }
        boolean ofWorks = filter.entityType() == EntityType.WORK;
        if (ofWorks && filter.kind() != null && filter.kind() != Kind.WORK) {
            return Page.whole(List.of());
        }
        UUID after = sample == null ? paging.after(UUID::fromString).orElse(null) : null;
        List<StoredGroup> fetched = read(
                FILTERED.formatted(sample == null ? "id" : "random()"),
                aliases,
                filter.status(),
                ofWorks ? Kind.WORK : filter.kind(),
                filter.confidence(),
                ofWorks ? EntityType.RECORD : filter.entityType(),
                after,
                after,
                sample == null ? paging.fetchSize() : sample);
        return sample == null ? paging.page(fetched, StoredGroup::id) : Page.whole(fetched);
    }

    private List<StoredGroup> read(String query, @Nullable Object... parameters) {
        List<StoredGroup> groups = sql.list(query, StoredGroups::uncaptioned, parameters);
        Function<UUID, Caption> captions = Caption.of(groups.stream().flatMap(StoredGroup::memberKeys), entities);
        return groups.stream().map(group -> group.captioned(captions)).toList();
    }

    private static StoredGroup uncaptioned(Row row) {
        return new StoredGroup(
                row.uuid("id"),
                Kind.fromString(row.text("kind")),
                EntityType.fromString(row.text("entity_type")),
                Confidence.fromString(row.text("confidence")),
                ProposalStatus.valueOf(row.text("status")),
                row.text("rule"),
                row.text("rule_version"),
                new EntityId(row.text("master")),
                row.list("members", String.class).stream()
                        .map(member -> new Caption(new EntityId(member), null, null, null, null))
                        .toList(),
                row.instant("created_at"));
    }
}
