package org.recension.fusion.catalogue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.golden.Source;
import org.recension.fusion.groups.Placement;
import org.recension.fusion.groups.Regrouping;
import org.recension.fusion.groups.Subject;
import org.recension.model.Json;
import org.recension.model.Verbatim;
import org.recension.runtime.db.Sql;

/** The table of source records, or of files, with where the merges have put each. Writers hold the {@link Catalogue}. */
public abstract class Store<T> {

    protected final Sql sql;
    private final String table;
    private final Class<T> type;
    private final Subject<T> subject;

    /** What is kept of one that was deleted. */
    public record Origin(@Nullable String source, @Nullable String sourceId) {}

    protected Store(Sql sql, Class<T> type, Subject<T> subject) {
        this.sql = sql;
        this.table = subject.type().label();
        this.type = type;
        this.subject = subject;
    }

    public Subject<T> subject() {
        return subject;
    }

    /** Adds those whose ids are new. */
    public abstract void insert(List<Change<T>> changes, Catalogue catalogue);

    /** Stores where a batch has put its members. */
    public abstract void save(Regrouping<T> regrouping, Catalogue catalogue);

    /** Brings whatever is looked up by a value's content into line with its changes. */
    protected abstract void reindex(Collection<Source<T>> former, List<Change<T>> changes);

    /** The version of each id that is known, deleted or not. */
    public Map<UUID, Long> versions(Collection<UUID> ids) {
        var versions = new HashMap<UUID, Long>();
        sql.forEach(
                "select id, version from " + table + " where id = any(?::uuid[])",
                row -> versions.put(row.uuid("id"), row.number("version")),
                ids);
        return versions;
    }

    /** Those of the ids that exist. */
    public Map<UUID, Source<T>> existing(Collection<UUID> ids) {
        var sources = new HashMap<UUID, Source<T>>();
        sql.forEach(
                "select id, version, body from " + table + " where id = any(?::uuid[]) and not deleted",
                row -> sources.put(
                        row.uuid("id"), new Source<>(row.uuid("id"), row.number("version"), row.json("body", type))),
                ids);
        return sources;
    }

    /** @param existing holds the former value of each that had one */
    public void replace(List<Change<T>> changes, Map<UUID, Source<T>> existing, Catalogue catalogue) {
        var former = new ArrayList<Source<T>>();
        var bodies = new ArrayList<@Nullable String>();
        for (Change<T> change : changes) {
            Source<T> held = existing.get(change.id());
            if (held != null) {
                former.add(held);
            }
            bodies.add(jsonOrNull(
                    change.value() != null || held == null
                            ? change.value()
                            : Json.MAPPER.convertValue(held.value(), Origin.class)));
        }
        sql.update(
                """
                update %s held set version = new.version, deleted = new.deleted, body = coalesce(new.body, held.body), changed_at = ?
                from unnest(?::uuid[], ?::bigint[], ?::boolean[], ?::text[]) as new (id, version, deleted, body)
                where held.id = new.id""".formatted(table),
                catalogue.changedAt(),
                column(changes, Change::id),
                column(changes, Change::version),
                column(changes, change -> change.value() == null),
                bodies);
        reindex(former, changes);
    }

    protected static byte[] bodyOf(Change<?> change) {
        Verbatim<?> body = change.body();
        return body == null ? Json.bytes(new Origin(null, null)) : body.json();
    }

    protected static List<@Nullable Object> goldens(Collection<Placement> placements) {
        return column(placements, placement -> jsonOrNull(placement.golden()));
    }

    protected static List<@Nullable Object> evidence(Collection<Placement> placements) {
        return column(placements, placement -> jsonOrNull(placement.evidence()));
    }

    /** One value of each item, as an array parameter. */
    public static <I> List<@Nullable Object> column(Collection<I> items, Function<I, @Nullable Object> value) {
        var column = new ArrayList<@Nullable Object>(items.size());
        items.forEach(item -> column.add(value.apply(item)));
        return column;
    }

    public static @Nullable String jsonOrNull(@Nullable Object value) {
        return value == null ? null : Json.write(value);
    }
}
