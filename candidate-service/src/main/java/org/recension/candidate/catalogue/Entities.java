package org.recension.candidate.catalogue;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.recension.candidate.finding.Matchers;
import org.recension.candidate.finding.Stored;
import org.recension.model.EntityType;
import org.recension.model.Verbatim;
import org.recension.runtime.db.Row;
import org.recension.runtime.db.Sql;

/** The records, files and authorities at their latest versions. */
@Singleton
public class Entities {
    private static final int BATCH = 5000;

    /** Features of another revision cannot be read, so the body comes in their place. */
    private static final String STORED = """
            select id, type, version, changed_on, features, case when revision <> %d then body end as outdated
            from entity
            """.formatted(Matchers.REVISION);

    private final Sql sql;

    /** @param body the record, file or authority; null for a deletion */
    public record Version(
            UUID id,
            EntityType type,
            long version,
            @Nullable Verbatim<?> body) {
        public @Nullable Object value() {
            return body == null ? null : body.value();
        }
    }

    /**
     * @param saved the versions that were newer than what was held
     * @param replaced the entities that those edited or deleted, as they were
     */
    public record Saved(List<Version> saved, List<Stored> replaced) {}

    public record Body(EntityType type, long version, String json) {}

    Entities(Sql sql) {
        this.sql = sql;
    }

    /** Only the inbox calls this, so no two calls overlap. */
    public Saved save(List<Version> versions) {
        var newest = new LinkedHashMap<UUID, Version>();
        versions.forEach(each -> newest.merge(each.id(), each, (a, b) -> b.version() > a.version() ? b : a));
        var held = new ArrayList<UUID>();
        sql.forEach(
                "select id, version from entity where id = any(?::uuid[])",
                row -> {
                    UUID id = row.uuid("id");
                    if (Objects.requireNonNull(newest.get(id)).version() > row.number("version")) {
                        held.add(id);
                    } else {
                        newest.remove(id);
                    }
                },
                newest.keySet());
        List<Stored> replaced = stored(held);
        if (!held.isEmpty()) {
            sql.update("delete from entity where id = any(?::uuid[])", held);
        }
        List<Version> saved = List.copyOf(newest.values());
        insert(saved);
        recount(saved, replaced);
        return new Saved(saved, replaced);
    }

    /** Those of the ids that exist. */
    public List<Stored> stored(Collection<UUID> ids) {
        var found = new ArrayList<Stored>();
        List<UUID> all = List.copyOf(ids);
        for (int from = 0; from < all.size(); from += BATCH) {
            sql.forEach(
                    STORED + "where id = any(?::uuid[]) and features is not null",
                    row -> found.add(stored(row)),
                    all.subList(from, Math.min(all.size(), from + BATCH)));
        }
        return found;
    }

    /** Streams everything, in the caller's transaction. */
    public void forEach(Consumer<Stored> action) {
        sql.forEach(STORED + "where features is not null", row -> action.accept(stored(row)));
    }

    public Map<UUID, Body> bodies(Collection<UUID> ids) {
        var bodies = new HashMap<UUID, Body>();
        sql.forEach(
                "select id, type, version, body from entity where id = any(?::uuid[]) and body is not null",
                row -> bodies.put(row.uuid("id"), new Body(type(row), row.number("version"), row.text("body"))),
                ids);
        return bodies;
    }

    public long count(Collection<EntityType> types) {
        return sql.number("select sum(entities) from entity_count where type = any(?::text[])", types);
    }

    public long count() {
        return count(List.of(EntityType.values()));
    }

    /** Makes the features of earlier revisions again, a batch at a time. An edit that comes between wins. */
    public void renewFeatures() {
        UUID after = new UUID(0, 0);
        while (true) {
            List<Stored> batch = sql.list(
                    STORED + "where id >= ? and revision <> ? and features is not null order by id limit ?",
                    Entities::stored,
                    after,
                    Matchers.REVISION,
                    BATCH);
            if (batch.isEmpty()) {
                return;
            }
            sql.update(
                    """
                    update entity set features = renewed.features, revision = ?
                    from unnest(?::uuid[], ?::bigint[], ?::bytea[]) renewed (id, version, features)
                    where entity.id = renewed.id and entity.version = renewed.version""",
                    Matchers.REVISION,
                    batch.stream().map(Stored::id).toList(),
                    batch.stream().map(Stored::version).toList(),
                    batch.stream().map(Stored::features).toList());
            after = batch.get(batch.size() - 1).id();
        }
    }

    private void insert(List<Version> versions) {
        long today = LocalDate.now(ZoneOffset.UTC).toEpochDay();
        sql.copy("entity (id, version, changed_on, revision, type, features, body)", rows -> {
            for (Version each : versions) {
                Verbatim<?> body = each.body();
                rows.add(
                        each.id(),
                        each.version(),
                        today,
                        Matchers.REVISION,
                        each.type().name(),
                        body == null ? null : Matchers.features(each.id(), body.value()),
                        body == null ? null : body.json());
            }
        });
    }

    private void recount(List<Version> saved, List<Stored> replaced) {
        var growth = new EnumMap<EntityType, Long>(EntityType.class);
        saved.stream().filter(each -> each.body() != null).forEach(each -> growth.merge(each.type(), 1L, Long::sum));
        replaced.forEach(each -> growth.merge(each.type(), -1L, Long::sum));
        sql.update("""
                insert into entity_count select * from unnest(?::text[], ?::bigint[])
                on conflict (type) do update set entities = entity_count.entities + excluded.entities""", growth.keySet(), growth.values());
    }

    private static Stored stored(Row row) {
        UUID id = row.uuid("id");
        EntityType type = type(row);
        Object outdated = row.jsonOrNull("outdated", Matchers.bodyClass(type));
        return new Stored(
                id,
                type,
                row.number("version"),
                row.integer("changed_on"),
                outdated == null ? row.bytes("features") : Matchers.features(id, outdated));
    }

    private static EntityType type(Row row) {
        return EntityType.valueOf(row.text("type"));
    }
}
