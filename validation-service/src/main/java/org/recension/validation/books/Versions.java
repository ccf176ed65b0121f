package org.recension.validation.books;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.model.events.EventType;
import org.recension.runtime.db.Sql;
import org.recension.runtime.events.Outbox;

/**
 * Stores and publishes new versions of records and files, in sets. A body is written as JSON once, and those bytes go to
 * the table and into the event. The caller holds the locks that keep others from the same ids.
 */
@Singleton
public class Versions {
    /** Leaves room for the id and version in an event's item. */
    public static final int MAX_BODY_BYTES = Outbox.MAX_ITEM_BYTES - 1024;

    private final Sql sql;
    private final Outbox outbox;

    /** The name is the table's, and that of the body in an event's item. */
    public enum Table {
        RECORD("record", EventType.RECORDS_CHANGED),
        FILE("file", EventType.FILES_CHANGED);

        private final String name;
        private final EventType event;

        Table(String name, EventType event) {
            this.name = name;
            this.event = event;
        }
    }

    /** @param body null once it is deleted */
    public record Version(UUID id, long number, byte @Nullable [] body) {
        /** What comes before the first. */
        public static Version none(UUID id) {
            return new Version(id, 0, null);
        }

        public Version next(byte @Nullable [] newBody) {
            return new Version(id, number + 1, newBody);
        }

        private @Nullable String text() {
            return body == null ? null : new String(body, UTF_8);
        }
    }

    Versions(Sql sql, Outbox outbox) {
        this.sql = sql;
        this.outbox = outbox;
    }

    public Map<UUID, Version> load(Table table, Collection<UUID> ids) {
        var found = new HashMap<UUID, Version>();
        sql.forEach(
                "select * from " + table.name + " where id = any(?::uuid[])",
                row -> found.put(
                        row.uuid("id"), new Version(row.uuid("id"), row.number("version"), row.bytesOrNull("body"))),
                ids);
        return found;
    }

    /** Each id may come once. */
    public void write(Table table, List<Version> versions, @Nullable String tag) {
        List<Version> later =
                versions.stream().filter(version -> version.number() > 1).toList();
        if (later.size() < versions.size()) {
            sql.copy(
                    table.name + " (id, version, body)",
                    rows -> versions.stream()
                            .filter(version -> version.number() == 1)
                            .forEach(version -> rows.add(version.id(), 1, version.body())));
        }
        if (!later.isEmpty()) {
            sql.update(
                    "update " + table.name + """
                     t set version = v.version, body = v.body
                    from unnest(?::uuid[], ?::bigint[], ?::text[]) v (id, version, body) where t.id = v.id""",
                    later.stream().map(Version::id).toList(),
                    later.stream().map(Version::number).toList(),
                    later.stream().map(Version::text).toList());
        }
        outbox.publishJson(
                table.event,
                versions.stream().map(version -> item(table, version)).toList(),
                tag);
    }

    private static byte[] item(Table table, Version version) {
        byte[] body = version.body();
        var item = new ByteArrayOutputStream(body == null ? 100 : body.length + 100);
        item.writeBytes(("{\"id\":\"" + version.id() + "\",\"version\":" + version.number()).getBytes(UTF_8));
        if (body != null) {
            item.writeBytes((",\"" + table.name + "\":").getBytes(UTF_8));
            item.writeBytes(body);
        }
        item.write('}');
        return item.toByteArray();
    }
}
