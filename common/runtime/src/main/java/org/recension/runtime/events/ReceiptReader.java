package org.recension.runtime.events;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.recension.model.events.CloudEvent;
import org.recension.model.events.Receipt;
import org.recension.model.events.Service;
import org.recension.runtime.db.Sql;
import org.recension.runtime.db.Transactions;

/**
 * The producer's side of receipts. An event leaves the outbox once all its consumers have applied it. A consumer that
 * stays idle short of what was published has lost a delivery, and is sent the next events again.
 */
@ApplicationScoped
class ReceiptReader {
    private static final Logger LOG = Logger.getLogger(ReceiptReader.class);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(2);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(16);
    private static final int RESENT_AT_ONCE = 200;
    private static final long VACUUM_AFTER_BYTES = 24 << 20;

    private final Sql sql;
    private final Transactions transactions;
    private final Clocks clocks;
    private final Relay relay;
    private final Map<Service, Stall> stalls = new EnumMap<>(Service.class);
    private long freedBytes;
    private long vacuumAfter = VACUUM_AFTER_BYTES;

    private record Stall(long applied, Instant since, Duration patience) {}

    ReceiptReader(Sql sql, Transactions transactions, Clocks clocks, Relay relay) {
        this.sql = sql;
        this.transactions = transactions;
        this.clocks = clocks;
        this.relay = relay;
    }

    /** A receipt that cannot be used is dropped: the next one says the same. */
    @Incoming("receipts")
    @Blocking
    synchronized void receive(byte[] message) {
        try {
            Receipt receipt = CloudEvent.dataOf(message, Receipt.class);
            if (sql.number("select exists (select from outbox)::int") == 1) {
                freedBytes += transactions.call(() -> note(receipt));
                reclaimSpace();
                repair(receipt);
            }
        } catch (RuntimeException e) {
            LOG.debug("Dropped a receipt", e);
        }
    }

    /** Returns the bytes of the events that have left the outbox. */
    private long note(Receipt receipt) {
        sql.lock("receipts");
        sql.update(
                "update outbox set parked = true where sequence = any (?::bigint[]) and not parked", receipt.parked());
        sql.update("""
                update outbox set awaited = array_remove(awaited, ?::text), parked = false
                where sequence <= ? and ? = any (awaited) and sequence <> all (?::bigint[])""", receipt.consumer(), receipt.applied(), receipt.consumer(), receipt.parked());
        return sql.number("""
                with gone as (delete from outbox where awaited = '{}' and sequence <= ? returning octet_length(data) as bytes)
                select sum(bytes) from gone""", clocks.published());
    }

    /** A large import passes through the outbox far faster than autovacuum comes round, and would grow it by gigabytes. */
    private void reclaimSpace() {
        if (freedBytes >= vacuumAfter) {
            freedBytes = 0;
            sql.update("vacuum (skip_locked, truncate false) outbox");
            // While a backup holds on to the dead rows, each vacuum reads them all again, so it must come ever more
            // seldom.
            vacuumAfter = Math.max(VACUUM_AFTER_BYTES, sql.number("select pg_total_relation_size('outbox')") / 4);
        }
    }

    private void repair(Receipt receipt) {
        Service consumer = receipt.consumer();
        long lastToResend =
                !receipt.idle() ? 0 : sql.number("""
                select max(sequence) from (
                  select sequence from outbox where sequence > ? and sequence <= ? and ? = any (awaited)
                  order by sequence limit ?) lacking""", receipt.applied(), clocks.published(), consumer, RESENT_AT_ONCE);
        Stall stall = stalls.get(consumer);
        Instant now = Instant.now();
        if (lastToResend == 0) {
            stalls.remove(consumer);
        } else if (stall == null || stall.applied() != receipt.applied()) {
            stalls.put(consumer, new Stall(receipt.applied(), now, FIRST_WAIT));
        } else if (now.isAfter(stall.since().plus(stall.patience()))) {
            Duration longer = stall.patience().compareTo(LONGEST_WAIT) < 0
                    ? stall.patience().multipliedBy(2)
                    : LONGEST_WAIT;
            stalls.put(consumer, new Stall(receipt.applied(), now, longer));
            LOG.infof("Sending %s the events after %d again", consumer.label(), receipt.applied());
            relay.resend(consumer, receipt.applied(), lastToResend);
        }
    }
}
