package org.recension.runtime.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.Oid;

/** The types of column that {@link Sql#copy} can fill, and the binary form of their values. */
enum ColumnType {
    /** Takes UTF-8 bytes, or anything that {@link Sql} binds as text. */
    TEXT(Oid.TEXT),
    BYTES(Oid.BYTEA),
    ID(Oid.UUID),
    INTEGER(Oid.INT4),
    BIGINT(Oid.INT8),
    BOOLEAN(Oid.BOOL),
    /** Takes an {@link Instant}. */
    TIME(Oid.TIMESTAMPTZ),
    /** Takes {@link Lexemes}. */
    WORDS(Lexemes.OID),
    /** The arrays take collections. */
    TEXTS(Oid.TEXT_ARRAY),
    BIGINTS(Oid.INT8_ARRAY),
    IDS(Oid.UUID_ARRAY);

    private static final Instant POSTGRES_EPOCH = Instant.parse("2000-01-01T00:00:00Z");
    private static final int ARRAY_HEADER_BYTES = 5 * Integer.BYTES;

    private final int oid;

    ColumnType(int oid) {
        this.oid = oid;
    }

    static ColumnType withOid(int oid) {
        for (ColumnType type : values()) {
            if (type.oid == oid) {
                return type;
            }
        }
        throw new IllegalArgumentException("COPY cannot fill a column of the type with the oid " + oid);
    }

    byte[] encode(Object value) {
        return switch (this) {
            case TEXT -> value instanceof byte[] utf8 ? utf8 : SqlText.of(value).getBytes(UTF_8);
            case BYTES -> (byte[]) value;
            case ID ->
                ByteBuffer.allocate(2 * Long.BYTES)
                        .putLong(((UUID) value).getMostSignificantBits())
                        .putLong(((UUID) value).getLeastSignificantBits())
                        .array();
            case INTEGER ->
                ByteBuffer.allocate(Integer.BYTES)
                        .putInt(Math.toIntExact(((Number) value).longValue()))
                        .array();
            case BIGINT ->
                ByteBuffer.allocate(Long.BYTES)
                        .putLong(((Number) value).longValue())
                        .array();
            case BOOLEAN -> new byte[] {(byte) ((Boolean) value ? 1 : 0)};
            case TIME -> BIGINT.encode(ChronoUnit.MICROS.between(POSTGRES_EPOCH, (Instant) value));
            case WORDS -> ((Lexemes) value).binary();
            case TEXTS -> TEXT.encodeAll((Collection<?>) value);
            case BIGINTS -> BIGINT.encodeAll((Collection<?>) value);
            case IDS -> ID.encodeAll((Collection<?>) value);
        };
    }

    /** An array of one dimension that counts from 1. */
    private byte[] encodeAll(Collection<? extends @Nullable Object> values) {
        var elements = new ArrayList<byte @Nullable []>(values.size());
        int size = ARRAY_HEADER_BYTES;
        for (Object value : values) {
            byte[] element = value == null ? null : encode(value);
            elements.add(element);
            size += Integer.BYTES + (element == null ? 0 : element.length);
        }
        ByteBuffer array = ByteBuffer.allocate(size);
        array.putInt(1).putInt(elements.contains(null) ? 1 : 0).putInt(oid);
        array.putInt(elements.size()).putInt(1);
        for (byte[] element : elements) {
            if (element == null) {
                array.putInt(-1);
            } else {
                array.putInt(element.length).put(element);
            }
        }
        return array.array();
    }
}
