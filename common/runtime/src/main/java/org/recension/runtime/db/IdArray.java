package org.recension.runtime.db;

import java.util.Collection;
import java.util.UUID;
import org.postgresql.util.PGBinaryObject;
import org.postgresql.util.PGobject;

/** A parameter of the type {@code uuid[]} that goes in binary. Parsing ids would cost the server as much as looking them up. */
@SuppressWarnings("serial") // The driver's class is serializable, and nothing here is ever serialized.
final class IdArray extends PGobject implements PGBinaryObject {
    private final Collection<?> ids;
    private final byte[] binary;

    IdArray(Collection<?> ids) {
        this.ids = ids;
        this.binary = ColumnType.IDS.encode(ids);
        this.type = "_uuid";
    }

    static boolean holds(Object value) {
        return value instanceof Collection<?> values
                && !values.isEmpty()
                && values.stream().allMatch(UUID.class::isInstance);
    }

    /** The driver asks for this if binary transfer is turned off. */
    @Override
    public String getValue() {
        return SqlText.of(ids);
    }

    @Override
    public int lengthInBytes() {
        return binary.length;
    }

    @Override
    public void toBytes(byte[] target, int offset) {
        System.arraycopy(binary, 0, target, offset, binary.length);
    }

    @Override
    public void setByteValue(byte[] value, int offset) {
        throw new UnsupportedOperationException("This is only ever sent");
    }
}
