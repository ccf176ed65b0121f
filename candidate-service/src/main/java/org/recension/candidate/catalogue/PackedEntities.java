package org.recension.candidate.catalogue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.candidate.finding.Stored;
import org.recension.model.EntityType;

/**
 * Entities by id, packed into a few large arrays. As objects, a million would take half as much memory again and keep the
 * garbage collector busy. For one thread.
 */
final class PackedEntities {
    private static final List<EntityType> TYPES = List.of(EntityType.values());
    private static final int SLAB_BYTES = 1 << 20;
    private static final int HEADER_BYTES = 3 * Long.BYTES + 2 * Integer.BYTES + 1;

    private final List<ByteBuffer> slabs = new ArrayList<>();

    /** An open hash table. A slot has the slab's number plus one in its upper half, and the offset in its lower. */
    private long[] slots = new long[1 << 10];

    private int size;
    private long slabBytes;

    long bytes() {
        return slabBytes + (long) slots.length * Long.BYTES;
    }

    /** An id keeps the entity that it was first given. */
    void add(Stored entity) {
        UUID id = entity.id();
        int slot = slotOf(id.getMostSignificantBits(), id.getLeastSignificantBits());
        if (slots[slot] != 0) {
            return;
        }
        ByteBuffer slab = slabWithRoomFor(HEADER_BYTES + entity.features().length);
        slots[slot] = (long) slabs.size() << Integer.SIZE | slab.position();
        slab.putLong(id.getMostSignificantBits()).putLong(id.getLeastSignificantBits());
        slab.putLong(entity.version()).putInt(entity.changedOn()).put((byte) TYPES.indexOf(entity.type()));
        slab.putInt(entity.features().length).put(entity.features());
        if (++size > slots.length / 2) {
            grow();
        }
    }

    /** A number that rises in the order of adding, or zero. */
    long placeOf(UUID id) {
        return slots[slotOf(id.getMostSignificantBits(), id.getLeastSignificantBits())];
    }

    @Nullable
    Stored get(UUID id) {
        long place = placeOf(id);
        if (place == 0) {
            return null;
        }
        ByteBuffer entry = slabOf(place).duplicate().position((int) place + 2 * Long.BYTES);
        long version = entry.getLong();
        int changedOn = entry.getInt();
        EntityType type = TYPES.get(entry.get());
        byte[] features = new byte[entry.getInt()];
        entry.get(features);
        return new Stored(id, type, version, changedOn, features);
    }

    /** The slot that holds the id, or else the free one where it belongs. */
    private int slotOf(long high, long low) {
        int slot = firstSlot(high, low);
        while (slots[slot] != 0 && (half(slots[slot], 0) != high || half(slots[slot], 1) != low)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private int firstSlot(long high, long low) {
        return (int) ((high ^ low) * 0x9E3779B97F4A7C15L >>> Integer.SIZE) & (slots.length - 1);
    }

    private long half(long place, int which) {
        return slabOf(place).getLong((int) place + which * Long.BYTES);
    }

    private ByteBuffer slabOf(long place) {
        return slabs.get((int) (place >>> Integer.SIZE) - 1);
    }

    private ByteBuffer slabWithRoomFor(int length) {
        if (slabs.isEmpty() || slabs.get(slabs.size() - 1).remaining() < length) {
            slabs.add(ByteBuffer.allocate(Math.max(length, SLAB_BYTES)));
            slabBytes += Math.max(length, SLAB_BYTES);
        }
        return slabs.get(slabs.size() - 1);
    }

    private void grow() {
        long[] places = slots;
        slots = new long[2 * places.length];
        for (long place : places) {
            if (place != 0) {
                slots[slotOf(half(place, 0), half(place, 1))] = place;
            }
        }
    }
}
