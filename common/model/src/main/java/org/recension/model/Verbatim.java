package org.recension.model;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A JSON object's value together with the bytes that it came as, so that storing it need not write it again. */
public final class Verbatim<T> {
    private final T value;
    private final byte @Nullable [] json;

    private Verbatim(T value, byte @Nullable [] json) {
        this.value = value;
        this.json = json;
    }

    public static <T> Verbatim<T> of(T value) {
        return new Verbatim<>(value, null);
    }

    /** A reader of that document whose verbatim values keep their bytes. Those of other readers are written anew. */
    public static ObjectReader readerOf(byte[] document, Class<?> type) {
        return Json.MAPPER.readerFor(type).withAttribute(Verbatim.class, document);
    }

    @JsonValue
    public T value() {
        return value;
    }

    /** UTF-8, which the caller must not change. */
    public byte[] json() {
        return json == null ? Json.bytes(value) : json;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Verbatim<?> that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value.toString();
    }

    static final class Reading extends JsonDeserializer<Verbatim<?>> implements ContextualDeserializer {
        /** Null until Jackson has said where it is used. */
        private final @Nullable JsonDeserializer<Object> ofValue;

        Reading(@Nullable JsonDeserializer<Object> ofValue) {
            this.ofValue = ofValue;
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
                throws JsonMappingException {
            return new Reading(context.findContextualValueDeserializer(
                    context.getContextualType().containedType(0), property));
        }

        @Override
        public Verbatim<?> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            long start = parser.currentTokenLocation().getByteOffset();
            Object value = Objects.requireNonNull(ofValue).deserialize(parser, context);
            long last = parser.currentTokenLocation().getByteOffset();
            return context.getAttribute(Verbatim.class) instanceof byte[] document && start >= 0 && last > start
                    ? new Verbatim<>(value, Arrays.copyOfRange(document, (int) start, (int) last + 1))
                    : of(value);
        }
    }
}
