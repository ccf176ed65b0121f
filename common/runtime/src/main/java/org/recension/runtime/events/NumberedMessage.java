package org.recension.runtime.events;

import java.util.Objects;
import org.recension.model.events.CloudEvent;
import org.recension.model.events.Event;
import org.recension.model.events.EventType;
import org.recension.model.events.Service;
import org.recension.model.events.StreamClock;

/** A delivery whose attributes have been read and found to be those of an event in one of our streams. */
record NumberedMessage(
        CloudEvent attributes, Service producer, EventType type, long sequence, StreamClock after, byte[] body) {
    /** @throws RuntimeException naming the cause, if the bytes are anything else */
    static NumberedMessage read(byte[] body) {
        CloudEvent attributes = CloudEvent.attributesOf(body);
        Objects.requireNonNull(attributes.id(), "The message has no id");
        Objects.requireNonNull(attributes.source(), "The message has no source");
        return new NumberedMessage(
                attributes,
                attributes.producer(),
                EventType.withKey(attributes.type())
                        .orElseThrow(() -> new IllegalArgumentException("The message is of no known type")),
                Long.parseLong(Objects.requireNonNull(attributes.sequence(), "The message has no sequence")),
                Objects.requireNonNull(attributes.after(), "The message has no clock"),
                body);
    }

    Event<?> data() {
        return CloudEvent.dataOf(body, type.data());
    }

    /** A consumer's clock once this event is behind it. */
    StreamClock appliedTo(StreamClock received) {
        return received.join(after).after(producer, type, sequence);
    }
}
