package org.recension.validation.registry;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.model.Authority;
import org.recension.model.EntityType;
import org.recension.model.Json;
import org.recension.model.VersionedAuthority;
import org.recension.model.events.Event;
import org.recension.runtime.db.Sql;
import org.recension.runtime.events.Outbox;

/** Reads and writes authorities in sets. A writer holds the {@link CatalogueLock} alone. */
@Singleton
public class AuthorityStore {
    public static final int MAX_NAME_LENGTH = 1000;

    private final Sql sql;
    private final Outbox outbox;
    private final AuthorityGroups groups;

    /**
     * A creation, edit or deletion.
     *
     * @param before the row, if there is one
     * @param after null to delete. Its time of creation is set here
     */
    public record Write(
            long id,
            @Nullable StoredAuthority before,
            @Nullable Authority after,
            @Nullable Origin origin) {
        public static Write creation(long id, Authority authority) {
            return new Write(id, null, authority, null);
        }

        public static Write edit(StoredAuthority before, @Nullable Authority after) {
            return new Write(before.id(), before, after, null);
        }
    }

    /** Where an imported authority came from. The key finds a row that has no numeric id again. */
    public record Origin(String source, @Nullable UUID key) {}

    AuthorityStore(Sql sql, Outbox outbox, AuthorityGroups groups) {
        this.sql = sql;
        this.outbox = outbox;
        this.groups = groups;
    }

    /** The authority with this very id, unless it is deleted. */
    public Optional<StoredAuthority> find(EntityType type, long id) {
        return Optional.ofNullable(load(type, List.of(id)).get(id)).filter(stored -> !stored.isDeleted());
    }

    /** Deleted ones are included. */
    public Map<Long, StoredAuthority> load(EntityType type, Collection<Long> ids) {
        var found = new HashMap<Long, StoredAuthority>();
        sql.forEach(
                "select * from authority where entity_type = ? and id = any(?::bigint[])",
                row -> found.put(row.number("id"), StoredAuthority.of(row)),
                type,
                ids);
        return found;
    }

    public Map<UUID, StoredAuthority> loadByKey(EntityType type, Collection<UUID> keys) {
        var found = new HashMap<UUID, StoredAuthority>();
        sql.forEach(
                "select * from authority where entity_type = ? and import_key = any(?::uuid[])",
                row -> found.put(row.uuid("import_key"), StoredAuthority.of(row)),
                type,
                keys);
        return found;
    }

    public List<StoredAuthority> mastersAfter(EntityType type, long id, int limit) {
        return sql.list("""
                select * from authority where entity_type = ? and id > ? and master_id is null and body is not null
                order by id limit ?""", StoredAuthority::of, type, id, limit);
    }

    /** The highest id that was ever used. */
    public long lastId(EntityType type) {
        return sql.number("select max(id) from authority where entity_type = ?", type);
    }

    /** Stores and publishes the writes, of which each id has at most one. */
    public void write(EntityType type, List<Write> writes, @Nullable String tag) {
        if (writes.isEmpty()) {
            return;
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        var changes = new ArrayList<VersionedAuthority>();
        var regrouped = new ArrayList<Long>();
        var outdated = new ArrayList<Long>();
        for (Write write : writes) {
            StoredAuthority before = write.before();
            Authority earlier = before == null ? null : before.body();
            Authority after = write.after() == null
                    ? null
                    : write.after()
                            .withAliases(write.after().aliases())
                            .withCreatedAt(earlier == null ? now : earlier.createdAt());
            changes.add(new VersionedAuthority(type, write.id(), before == null ? 1 : before.version() + 1, after));
            if (before != null && before.isInGroup()) {
                regrouped.add(before.masterId());
                outdated.add(before.masterId());
            } else if (hasAliases(earlier) || hasAliases(after)) {
                outdated.add(write.id());
            }
        }
        upsert(type, writes, changes);
        Map<Long, Authority> shown =
                groups.refresh(type, outdated, tag == null ? AuthorityGroups.MANUAL : AuthorityGroups.IMPORT);
        outbox.publish(new Event.AuthoritiesChanged(changes), tag);
        if (!regrouped.isEmpty()) {
            outbox.publish(new Event.MergeApplied(groups.afterEdit(type, regrouped, shown)), tag);
        }
    }

    private static boolean hasAliases(@Nullable Authority authority) {
        return authority != null && !authority.aliases().isEmpty();
    }

    private void upsert(EntityType type, List<Write> writes, List<VersionedAuthority> changes) {
        sql.update(
                """
                insert into authority (entity_type, id, version, body, source, import_key)
                select ?::text, * from unnest(?::bigint[], ?::bigint[], ?::text[], ?::text[], ?::uuid[])
                on conflict (entity_type, id) do update
                set version = excluded.version, body = excluded.body, change = excluded.change,
                    source = coalesce(excluded.source, authority.source)""",
                type,
                changes.stream().map(VersionedAuthority::id).toList(),
                changes.stream().map(VersionedAuthority::version).toList(),
                changes.stream()
                        .map(change -> change.authority() == null ? null : Json.write(change.authority()))
                        .toList(),
                writes.stream()
                        .map(write ->
                                write.origin() == null ? null : write.origin().source())
                        .toList(),
                writes.stream()
                        .map(write ->
                                write.origin() == null ? null : write.origin().key())
                        .toList());
    }
}
