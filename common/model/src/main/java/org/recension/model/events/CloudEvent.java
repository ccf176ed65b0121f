package org.recension.model.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.model.Json;
import org.recension.model.Verbatim;

/**
 * The attributes of a CloudEvents 1.0 message in structured JSON. The data travels beside them as bytes, so that
 * relaying a large batch does not parse it.
 *
 * @param source {@code /recension/} and the producer's name
 * @param sequence the event's number in its producer's stream, padded so that text order is stream order
 * @param after what must be applied first
 * @param correlationid follows one change across the services
 */
public record CloudEvent(
        String specversion,
        String id,
        String source,
        String type,
        Instant time,
        String datacontenttype,
        @Nullable String sequence,
        @Nullable StreamClock after,
        @Nullable String correlationid) {
    public static final String CONTENT_TYPE = "application/cloudevents+json";
    private static final String SOURCE_PREFIX = "/recension/";
    private static final List<String> NEEDED = List.of("id", "source", "type", "sequence", "after");

    public static CloudEvent numbered(
            UUID id,
            Service producer,
            EventType type,
            Instant time,
            long sequence,
            StreamClock after,
            @Nullable String correlationId) {
        return new CloudEvent(
                "1.0",
                id.toString(),
                SOURCE_PREFIX + producer.label(),
                type.key(),
                time,
                "application/json",
                String.format(Locale.ROOT, "%019d", sequence),
                after,
                correlationId);
    }

    /** A message that is part of no stream, such as a receipt. */
    public static CloudEvent unnumbered(Service producer, String type, Instant time) {
        String id = UUID.randomUUID().toString();
        return new CloudEvent(
                "1.0", id, SOURCE_PREFIX + producer.label(), type, time, "application/json", null, null, null);
    }

    /** Stops at the data if the stream's attributes precede it, as they do in every message of ours. */
    public static CloudEvent attributesOf(byte[] message) {
        ObjectNode attributes = Json.MAPPER.createObjectNode();
        try (JsonParser parser = Json.MAPPER.createParser(message)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new IllegalArgumentException("The message is no JSON object");
            }
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                if (!name.equals("data")) {
                    attributes.set(name, parser.readValueAsTree());
                } else if (NEEDED.stream().allMatch(attributes::has)) {
                    break;
                } else {
                    parser.skipChildren();
                }
            }
            return Json.MAPPER.treeToValue(attributes, CloudEvent.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T dataOf(byte[] message, Class<T> type) {
        try (JsonParser parser = Json.MAPPER.createParser(message)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean isData = parser.currentName().equals("data");
                if (parser.nextToken() == JsonToken.START_OBJECT && isData) {
                    return Verbatim.readerOf(message, type).readValue(parser);
                }
                parser.skipChildren();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new IllegalArgumentException("The message has no data");
    }

    public Service producer() {
        return Service.fromString(source.substring(source.lastIndexOf('/') + 1));
    }

    /** The whole message, around data that is already JSON. */
    public byte[] message(byte[] data) {
        byte[] attributes = Json.bytes(this);
        byte[] name = ",\"data\":".getBytes(UTF_8);
        return ByteBuffer.allocate(attributes.length + name.length + data.length)
                .put(attributes, 0, attributes.length - 1)
                .put(name)
                .put(data)
                .put((byte) '}')
                .array();
    }
}
