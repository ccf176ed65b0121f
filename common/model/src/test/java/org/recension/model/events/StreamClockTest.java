package org.recension.model.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.recension.model.events.Service.APPROVAL;
import static org.recension.model.events.Service.CANDIDATE;
import static org.recension.model.events.Service.FUSION;
import static org.recension.model.events.Service.VALIDATION;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.recension.model.Json;
import org.recension.model.VersionedRecord;

class StreamClockTest {
    private final StreamClock imported = StreamClock.START.after(VALIDATION, EventType.RECORDS_CHANGED, 4);

    @Test
    void fusionHoldsAnApprovalUntilItHasTheRecordsBehindIt() {
        StreamClock atApproval = imported.after(CANDIDATE, EventType.PROPOSALS_UPDATED, 1);
        assertThat(StreamClock.START.covers(atApproval, FUSION)).isFalse();
        assertThat(imported.covers(atApproval, FUSION)).isFalse();
        assertThat(imported.join(atApproval).covers(atApproval, FUSION)).isTrue();
    }

    @Test
    void nobodyWaitsForEventsThatWereNotAddressedToThem() {
        assertThat(StreamClock.START.covers(imported, APPROVAL)).isTrue();
    }

    @Test
    void aMessageCarriesItsClockAndItsData() {
        var data = new Event.RecordsChanged(List.of(new VersionedRecord(new UUID(1, 2), 3, null)));
        var event =
                CloudEvent.numbered(new UUID(0, 1), VALIDATION, EventType.of(data), Instant.EPOCH, 5, imported, "c1");
        byte[] message = event.message(Json.bytes(data));
        assertThat(CloudEvent.attributesOf(message)).isEqualTo(event);
        assertThat(CloudEvent.dataOf(message, Event.RecordsChanged.class)).isEqualTo(data);
    }

    @Test
    void attributesAreFoundAfterTheDataToo() {
        var event = CloudEvent.numbered(
                new UUID(0, 1), VALIDATION, EventType.RECORDS_CHANGED, Instant.EPOCH, 5, imported, "c1");
        String message = "{\"data\":{\"items\":[{\"id\":\"other\"}]},"
                + Json.write(event).substring(1);
        assertThat(CloudEvent.attributesOf(message.getBytes(UTF_8))).isEqualTo(event);
    }
}
