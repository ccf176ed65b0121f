package org.recension.validation.imports;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.recension.formats.Item.OfAuthority;
import org.recension.model.Authority;
import org.recension.model.EntityType;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.names.Name;
import org.recension.runtime.db.Sql;
import org.recension.validation.imports.Tally.Result;
import org.recension.validation.registry.AuthorityStore;
import org.recension.validation.registry.AuthorityStore.Origin;
import org.recension.validation.registry.AuthorityStore.Write;
import org.recension.validation.registry.StoredAuthority;

/**
 * Applies the authorities of a batch, without a similarity check. A row is found again by its numeric id, or else by a key
 * made of its source, its own id or content, and its rank among rows with the same. The caller holds the catalogue's lock
 * alone.
 */
@Singleton
class AuthorityImporter {
    /** Ids stay exact in JavaScript, with room for those that are given out later. */
    private static final long MAX_ID = 1L << 52;

    /** A row of another source may take over an id from this score up: it is then the same authority, respelt. */
    private static final double SAME_AUTHORITY = 0.5;

    private final AuthorityStore store;
    private final Sql sql;

    /** @param rank 1 for the file's first row with this key */
    private record Ranked(OfAuthority row, UUID key, int rank) {
        UUID importKey() {
            return Ids.derived("authority", key.toString(), Integer.toString(rank));
        }
    }

    AuthorityImporter(AuthorityStore store, Sql sql) {
        this.store = store;
        this.sql = sql;
    }

    void apply(List<OfAuthority> rows, UUID importId, String source, Tally tally) {
        for (EntityType type : EntityType.AUTHORITIES) {
            List<OfAuthority> ofType = rows.stream()
                    .filter(row -> row.type() == type && isValid(row, tally))
                    .toList();
            if (!ofType.isEmpty()) {
                store.write(type, writes(type, ranked(ofType, importId, source), source, tally), importId.toString());
            }
        }
    }

    private List<Write> writes(EntityType type, List<Ranked> rows, String source, Tally tally) {
        List<Long> givenIds = rows.stream()
                .map(ranked -> ranked.row().id())
                .filter(Objects::nonNull)
                .toList();
        Map<Long, StoredAuthority> byId = store.load(type, givenIds);
        Map<UUID, StoredAuthority> byKey =
                store.loadByKey(type, rows.stream().map(Ranked::importKey).toList());
        long lastId = givenIds.stream().reduce(store.lastId(type), Math::max);
        var writes = new LinkedHashMap<Long, Write>();
        for (Ranked ranked : rows) {
            OfAuthority row = ranked.row();
            Long givenId = row.id();
            StoredAuthority stored = givenId == null ? byKey.get(ranked.importKey()) : byId.get(givenId);
            long id = stored != null ? stored.id() : givenId != null ? givenId : ++lastId;
            Write pending = writes.get(id);
            Authority held = pending != null ? pending.after() : stored == null ? null : stored.body();
            Authority after = over(held, row.authority());
            if (after.equals(held)) {
                tally.count(Result.UNCHANGED);
            } else if (pending != null || (givenId != null && ranked.rank() > 1)) {
                tally.add(Problem.refusal(row.place(), "repeated_id", "an earlier row has the id " + id, after));
            } else if (stored != null && held != null && isAnother(stored, after, source)) {
                tally.add(Problem.refusal(row.place(), "id_taken", takenBy(stored), row.authority()));
            } else {
                tally.count(held == null ? Result.CREATED : Result.UPDATED);
                var origin = new Origin(source, givenId == null ? ranked.importKey() : null);
                writes.put(id, new Write(id, stored, after, origin));
            }
        }
        return List.copyOf(writes.values());
    }

    /** The counts live in a table, so that memory does not follow the file and a resumed import goes on counting. */
    private List<Ranked> ranked(List<OfAuthority> rows, UUID importId, String source) {
        List<UUID> keys = rows.stream().map(row -> keyOf(row, source)).toList();
        var seen = new HashMap<UUID, Integer>();
        sql.forEach("""
                insert into import_rank select ?, key, count(*) from unnest(?::uuid[]) key group by key
                on conflict (import_id, key) do update set seen = import_rank.seen + excluded.seen
                returning key, seen""", row -> seen.put(row.uuid("key"), row.integer("seen")), importId, keys);
        keys.forEach(key -> seen.merge(key, -1, Integer::sum));
        var ranked = new ArrayList<Ranked>();
        for (int i = 0; i < rows.size(); i++) {
            ranked.add(new Ranked(rows.get(i), keys.get(i), seen.merge(keys.get(i), 1, Integer::sum)));
        }
        return ranked;
    }

    private static UUID keyOf(OfAuthority row, String source) {
        JsonNode ownId = row.authority().extra().get("id");
        Object identity = row.id() != null ? row.id() : ownId != null ? ownId : row.authority();
        return Ids.derived(row.type().label(), source, Json.write(identity));
    }

    /** Aliases that were approved here stay. */
    private static Authority over(@Nullable Authority held, Authority given) {
        Stream<String> kept = held == null ? Stream.of() : held.aliases().stream();
        return given.withAliases(Stream.concat(kept, given.aliases().stream()).toList())
                .withCreatedAt(held == null ? null : held.createdAt());
    }

    private static boolean isAnother(StoredAuthority stored, Authority given, String source) {
        if (source.equals(stored.source())) {
            return false;
        }
        Name held = Name.parse(stored.type(), stored.entered().name());
        return !held.text().equals(given.name())
                && held.compare(Name.parse(stored.type(), given.name())).score() < SAME_AUTHORITY;
    }

    private static String takenBy(StoredAuthority stored) {
        return "the id " + stored.id() + " belongs to '" + stored.entered().name() + "'; leave the ids out, or "
                + (stored.source() == null
                        ? "rename it with PUT"
                        : "import with the source '" + stored.source() + "' to rename it");
    }

    private static boolean isValid(OfAuthority row, Tally tally) {
        String cause;
        if (row.authority().name().length() > AuthorityStore.MAX_NAME_LENGTH) {
            cause = "a name has at most " + AuthorityStore.MAX_NAME_LENGTH + " characters";
        } else if (row.id() != null && (row.id() < 1 || row.id() > MAX_ID)) {
            cause = "a numeric id must be from 1 to " + MAX_ID;
        } else {
            return true;
        }
        tally.add(Problem.refusal(row.place(), "invalid_authority", cause, row.authority()));
        return false;
    }
}
