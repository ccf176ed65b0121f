package org.recension.runtime.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.recension.model.Json;
import org.recension.model.events.Event;
import org.recension.model.events.EventType;
import org.recension.runtime.Correlation;
import org.recension.runtime.RuntimeSettings;
import org.recension.runtime.db.Sql;
import org.recension.runtime.db.Transactions;
import org.recension.runtime.http.ApiException;

/**
 * Publishes events as part of the caller's transaction, of which there must be one. They go out in the order of the
 * calls; publish after taking the locks that order your change, and that holds between transactions too.
 */
@Singleton
public class Outbox {
    /** RabbitMQ refuses messages over 16 MiB. */
    public static final int MAX_ITEM_BYTES = 15 << 20;

    private static final int BATCH_BYTES = 4 << 20;
    private static final int BATCH_ITEMS = 2000;
    private static final int MOST_EVENTS_AHEAD = 10;
    private static final int WAIT_MILLIS = 100;
    private static final int MOST_WAITS = 10;

    private final RuntimeSettings settings;
    private final Sql sql;
    private final Transactions transactions;
    private final Relay relay;

    /** How far the events with one tag have come. */
    public enum Delivery {
        PENDING,
        /** Every consumer has applied them all. */
        DELIVERED,
        /** A consumer could not apply one, and waits for an operator. */
        PARKED
    }

    Outbox(RuntimeSettings settings, Sql sql, Transactions transactions, Relay relay) {
        this.settings = settings;
        this.sql = sql;
        this.transactions = transactions;
        this.relay = relay;
    }

    /** Cuts the items into batches of bounded size. With no items nothing is sent. */
    public void publish(Event<?> event) {
        publish(event, null);
    }

    /** @param tag names the import or build that the event is part of, for {@link #delivery} */
    public void publish(Event<?> event, @Nullable String tag) {
        publishJson(EventType.of(event), event.items().stream().map(Json::bytes).toList(), tag);
    }

    /** For a caller that has its items as JSON already. */
    public void publishJson(EventType type, List<byte[]> items, @Nullable String tag) {
        transactions.afterCommit(relay::wake);
        int start = 0;
        long bytes = 0;
        for (int i = 0; i < items.size(); i++) {
            int size = items.get(i).length;
            if (size > MAX_ITEM_BYTES) {
                throw new ApiException(
                        413, "too_large", "One item of " + type.key() + " is over 15 MiB. Make it smaller.");
            }
            if (i > start && (bytes + size > BATCH_BYTES || i - start == BATCH_ITEMS)) {
                insert(type, items.subList(start, i), tag);
                start = i;
                bytes = 0;
            }
            bytes += size;
        }
        if (start < items.size()) {
            insert(type, items.subList(start, items.size()), tag);
        }
    }

    public Delivery delivery(String tag) {
        return sql.first(
                        "select parked from outbox where tag = ? and awaited <> '{}' order by parked desc limit 1",
                        row -> row.flag("parked") ? Delivery.PARKED : Delivery.PENDING,
                        tag)
                .orElse(Delivery.DELIVERED);
    }

    /** The number of events with this tag that some consumer has yet to apply. */
    public long undelivered(String tag) {
        return sql.number("select count(*) from outbox where tag = ? and awaited <> '{}'", tag);
    }

    /**
     * Holds a long run of events back to its consumers' pace, so that they are applied while they are still in memory
     * everywhere. Call it between transactions. It waits only briefly for consumers that make no progress, so one that is
     * down stops nothing.
     */
    public void keepPace(String tag) throws InterruptedException {
        long ahead = undelivered(tag);
        if (ahead > MOST_EVENTS_AHEAD * 2) {
            return; // They have been left behind already, and waiting would not bring the events back into memory.
        }
        for (int waits = 0; ahead > MOST_EVENTS_AHEAD && waits < MOST_WAITS; waits++) {
            Thread.sleep(WAIT_MILLIS);
            ahead = undelivered(tag);
        }
    }

    private void insert(EventType type, List<byte[]> items, @Nullable String tag) {
        byte[] opening = "{\"items\":".getBytes(UTF_8);
        int size = items.stream().mapToInt(item -> 1 + item.length).sum();
        ByteBuffer data = ByteBuffer.allocate(opening.length + size + 2).put(opening);
        for (int i = 0; i < items.size(); i++) {
            data.put((byte) (i == 0 ? '[' : ',')).put(items.get(i));
        }
        data.put((byte) ']').put((byte) '}');
        sql.update(
                "insert into outbox (type, data, tag, awaited, correlation_id) values (?, ?, ?, ?, ?)",
                type.key(),
                data.array(),
                tag,
                type.consumers(settings.service()),
                Correlation.current());
    }
}
