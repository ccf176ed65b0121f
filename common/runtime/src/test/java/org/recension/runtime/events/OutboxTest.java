package org.recension.runtime.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.recension.model.events.Service.APPROVAL;
import static org.recension.model.events.Service.FUSION;
import static org.recension.testkit.Peers.eventually;
import static org.recension.testkit.ServiceStack.api;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.recension.model.events.Event;
import org.recension.model.events.Receipt;
import org.recension.runtime.db.Sql;
import org.recension.runtime.db.Transactions;
import org.recension.runtime.events.Outbox.Delivery;
import org.recension.testkit.Peers;

@QuarkusTest
class OutboxTest {
    @Inject
    Outbox outbox;

    @Inject
    Transactions transactions;

    @Inject
    Sql sql;

    private Peers peers;

    @BeforeEach
    void startAfresh() {
        peers = Peers.get();
        peers.awaitAll();
        peers.forget();
    }

    @AfterEach
    void answerAgain() {
        peers.answerWithReceipts(true);
    }

    @Test
    void anEventGoesOutOnlyIfItsTransactionCommits() {
        assertThatThrownBy(() -> transactions.run(() -> {
                    outbox.publish(failures(1, "rolled back"));
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        assertThatThrownBy(() -> outbox.publish(failures(1, "no transaction")))
                .isInstanceOf(IllegalStateException.class);
        transactions.run(() -> outbox.publish(failures(1, "committed")));
        peers.awaitAll();
        assertThat(peers.items(Event.MergeFailed.class))
                .extracting(Event.Failure::reason)
                .containsExactly("committed");
    }

    @Test
    void batchesAreBoundedInCountAndInSize() {
        transactions.run(() -> {
            outbox.publish(failures(2500, "small"));
            outbox.publish(failures(3, "x".repeat(1_600_000)));
        });
        peers.awaitAll();
        assertThat(peers.events(Event.MergeFailed.class))
                .extracting(event -> event.items().size())
                .containsExactly(2000, 500, 2, 1);
    }

    @Test
    void aConsumerThatIsIdleAndBehindGetsTheEventAgain() {
        long sequence = publishUnanswered("lost");
        assertThat(outbox.delivery("lost")).isEqualTo(Delivery.PENDING);

        peers.forget();
        eventually(() -> {
            peers.sendReceipt(new Receipt(FUSION, APPROVAL, sequence - 1, List.of(), true));
            Thread.sleep(200);
            return !peers.items(Event.MergeFailed.class).isEmpty();
        });
        peers.answerWithReceipts(true);
        eventually(() -> outbox.delivery("lost") == Delivery.DELIVERED);
    }

    @Test
    void anEventThatAConsumerParkedIsNotDelivered() {
        long sequence = publishUnanswered("stuck");
        peers.sendReceipt(new Receipt(FUSION, APPROVAL, sequence, List.of(sequence), false));
        eventually(() -> outbox.delivery("stuck") == Delivery.PARKED);
        assertThat(outbox.undelivered("stuck")).isOne();
    }

    @Test
    void consumersThatAreDownDoNotStopAProducerThatKeepsPace() throws InterruptedException {
        peers.answerWithReceipts(false);
        transactions.run(() -> outbox.publish(failures(12, "x".repeat(2_200_000)), "paced"));
        outbox.keepPace("paced");
        assertThat(outbox.undelivered("paced")).isEqualTo(12);

        eventually(() -> peers.events(Event.MergeFailed.class).size() == 12);
        peers.answerWithReceipts(true);
        eventually(() -> sql.number("select count(*) from outbox where tag = 'paced'") == 0);
        eventually(
                () -> sql.number("select vacuum_count from pg_stat_user_tables where relid = 'outbox'::regclass") > 0);
    }

    private long publishUnanswered(String tag) {
        peers.answerWithReceipts(false);
        transactions.run(() -> outbox.publish(failures(1, tag), tag));
        peers.awaitItem(Event.MergeFailed.class, failure -> failure.reason().equals(tag));
        return api().get("/backlog").jsonPath().getLong("sent");
    }

    private static Event<?> failures(int count, String reason) {
        return new Event.MergeFailed(
                Collections.nCopies(count, new Event.Failure(new UUID(0, 1), new UUID(0, 2), "stale", reason)));
    }
}
