package org.recension.candidate.catalogue;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.recension.candidate.aliases.Usage;
import org.recension.candidate.finding.Stored;
import org.recension.candidate.grouping.EntityKeys;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityType;
import org.recension.runtime.db.Sql;

/**
 * Which records link to which authorities. There is no index by authority, which would cost an import more than all
 * else does; a build that has alias candidates to weigh reads this narrow table once.
 */
@Singleton
public class Credits {
    private final Sql sql;
    private final Unclustered unclustered;

    private record Credit(UUID record, @Nullable String title, Set<Long> authorities) {}

    Credits(Sql sql, Unclustered unclustered) {
        this.sql = sql;
        this.unclustered = unclustered;
    }

    /** An authority that gains or loses a book may become a master or cease to be one, so it is clustered again. */
    public void follow(Entities.Saved change) {
        var touched = new HashSet<Long>();
        if (!change.replaced().isEmpty()) {
            sql.forEach(
                    "delete from credit where record_id = any(?::uuid[]) returning authorities",
                    row -> touched.addAll(row.list("authorities", Long.class)),
                    change.replaced().stream().map(Stored::id).toList());
        }
        List<Credit> credits = change.saved().stream()
                .flatMap(version -> version.value() instanceof CatalogueRecord record
                        ? Stream.of(new Credit(version.id(), record.title(), authoritiesOf(record)))
                        : Stream.empty())
                .filter(credit -> !credit.authorities().isEmpty())
                .toList();
        if (!credits.isEmpty()) {
            sql.copy(
                    "credit (record_id, title, authorities)",
                    rows -> credits.forEach(credit -> rows.add(
                            credit.record(),
                            Usage.titleKey(Objects.requireNonNullElse(credit.title(), "")),
                            credit.authorities())));
        }
        credits.forEach(credit -> touched.addAll(credit.authorities()));
        unclustered.add(touched.stream().map(EntityKeys::ofCode).toList());
    }

    /** Leaves out the authorities that have no book. */
    public Map<UUID, Usage> usage(Collection<UUID> authorities) {
        var usage = new HashMap<UUID, Usage>();
        if (authorities.isEmpty()) {
            return usage;
        }
        sql.forEach(
                """
                select authority, count(*) as books,
                       array_agg(title) filter (where title <> 0 and authority = any(?::bigint[])) as titles
                from (select title, unnest(authorities) as authority from credit) credited
                where authority = any(?::bigint[]) group by authority""",
                row -> usage.put(
                        EntityKeys.ofCode(row.number("authority")),
                        new Usage(row.number("books"), Set.copyOf(row.list("titles", Long.class)))),
                codes(authorities.stream().filter(EntityKeys::isAuthor)),
                codes(authorities.stream()));
        return usage;
    }

    private static List<Long> codes(Stream<UUID> authorities) {
        return authorities.map(UUID::getLeastSignificantBits).toList();
    }

    private static Set<Long> authoritiesOf(CatalogueRecord record) {
        var codes = new TreeSet<Long>();
        record.contributors().forEach(contributor -> add(codes, EntityType.AUTHOR, contributor.authorId()));
        add(codes, EntityType.PUBLISHER, record.publisherId());
        add(codes, EntityType.BINDER, record.binderId());
        add(codes, EntityType.CONTAINER, record.containerId());
        return codes;
    }

    private static void add(Set<Long> codes, EntityType type, @Nullable Long id) {
        if (id != null) {
            codes.add(EntityKeys.ofAuthority(type, id).getLeastSignificantBits());
        }
    }
}
