package org.recension.runtime.db;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/** The rows of one {@link Sql#copy}, sent in PostgreSQL's binary format, which spares both sides the escaping. */
public final class CopyRows {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final byte[] SIGNATURE = "PGCOPY\n\377\r\n\0".getBytes(StandardCharsets.ISO_8859_1);
    private static final int NULL_LENGTH = -1;
    private static final short END = -1;

    private final CopyIn copy;
    private final List<ColumnType> columns;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);

    CopyRows(CopyIn copy, List<ColumnType> columns) {
        this.copy = copy;
        this.columns = columns;
        buffer.put(SIGNATURE).putInt(0).putInt(0); // No flags, and no further header.
    }

    /** One value for each column, of a class that its {@link ColumnType} takes. */
    public void add(@Nullable Object... values) {
        withRoomFor(Short.BYTES).putShort((short) values.length);
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value == null) {
                withRoomFor(Integer.BYTES).putInt(NULL_LENGTH);
            } else {
                put(columns.get(i).encode(value));
            }
        }
    }

    void finish() {
        withRoomFor(Short.BYTES).putShort(END);
        flush();
    }

    private void put(byte[] value) {
        withRoomFor(Integer.BYTES).putInt(value.length);
        for (int done = 0; done < value.length; ) {
            int length = Math.min(value.length - done, withRoomFor(1).remaining());
            buffer.put(value, done, length);
            done += length;
        }
    }

    private ByteBuffer withRoomFor(int bytes) {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    private void flush() {
        try {
            copy.writeToCopy(buffer.array(), 0, buffer.position());
            buffer.clear();
        } catch (SQLException e) {
            throw new SqlFailure(e);
        }
    }
}
