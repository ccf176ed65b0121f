package org.recension.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.recension.model.events.CloudEvent;
import org.recension.model.events.Event;

class VerbatimTest {
    private static final String FIRST = "{ \"title\" : \"바다 } \\\" 😀\", \"later\": {\"a\": [1, {}]}, \"year\": 1911 }";
    private static final String SECOND = "{}";
    private static final String DATA = """
            {"items":[{"id":"00000000-0000-0000-0000-000000000001","version":1,"record":  %s },
                      {"record":%s,"id":"00000000-0000-0000-0000-000000000002","version":1},
                      {"id":"00000000-0000-0000-0000-000000000003","version":2,"record":null}]}""".formatted(FIRST, SECOND);

    @Test
    void aValueInAnEventKeepsExactlyItsBytes() {
        byte[] message = ("{\"id\":\"é\",\"data\":" + DATA + "}").getBytes(UTF_8);
        List<VersionedRecord> items =
                CloudEvent.dataOf(message, Event.RecordsChanged.class).items();
        assertThat(items.get(0).record().json()).asString(UTF_8).isEqualTo(FIRST);
        assertThat(items.get(0).record().value().year()).isEqualTo(1911);
        assertThat(items.get(1).record().json()).asString(UTF_8).isEqualTo(SECOND);
        assertThat(items.get(2).record()).isNull();
    }

    @Test
    void aValueFromAnyOtherReaderIsWrittenAnew() {
        Event.RecordsChanged event = Json.read(DATA, Event.RecordsChanged.class);
        Verbatim<CatalogueRecord> record = event.items().get(0).record();
        assertThat(record.json()).isEqualTo(Json.bytes(record.value()));
        assertThat(Json.read(Json.bytes(event), Event.RecordsChanged.class)).isEqualTo(event);
    }
}
