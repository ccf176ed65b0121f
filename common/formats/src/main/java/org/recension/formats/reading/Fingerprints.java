package org.recension.formats.reading;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.recension.formats.FormatException;

/**
 * A map from 64-bit hashes to numbers that are not zero, at 16 bytes a slot. Past 32 MiB it moves to a mapped temporary
 * file, so that the heap does not follow the number of rows.
 */
final class Fingerprints {
    private static final int MAX_ON_HEAP = 1 << 22;
    private static final int MAX_LONGS = 1 << 27;

    private LongBuffer slots = LongBuffer.allocate(1 << 10);
    private int size;

    static long hash(long seed, String text) {
        long hash = seed ^ text.length();
        int i = 0;
        for (; i + 4 <= text.length(); i += 4) {
            long high = (long) text.charAt(i) << 48 | (long) text.charAt(i + 1) << 32;
            hash = mix(hash, high | (long) text.charAt(i + 2) << 16 | text.charAt(i + 3));
        }
        for (; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        hash = (hash ^ (hash >>> 32)) * 0xd6e8feb86659fd93L;
        return hash ^ (hash >>> 32);
    }

    /** Zero if the key is not there. */
    long get(long key) {
        return slots.get(slotOf(slots, key) + 1);
    }

    void put(long key, long value) {
        int slot = slotOf(slots, key);
        size += slots.get(slot + 1) == 0 ? 1 : 0;
        slots.put(slot, key).put(slot + 1, value);
        if (size > slots.capacity() / 8 * 3) {
            grow();
        }
    }

    /** Folds in the high half of the product, so that the top bits of the word reach the low ones of the hash. */
    private static long mix(long hash, long word) {
        long factor = 0x9e3779b97f4a7c15L;
        return (hash ^ word) * factor ^ Math.multiplyHigh(hash ^ word, factor);
    }

    private static int slotOf(LongBuffer slots, long key) {
        int mask = slots.capacity() - 2;
        int slot = (int) key & mask;
        while (slots.get(slot + 1) != 0 && slots.get(slot) != key) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private void grow() {
        if (slots.capacity() == MAX_LONGS) {
            throw FormatException.pastLimit("it has more than 50 million records");
        }
        LongBuffer larger = allocate(slots.capacity() * 2);
        for (int from = 0; from < slots.capacity(); from += 2) {
            if (slots.get(from + 1) != 0) {
                int to = slotOf(larger, slots.get(from));
                larger.put(to, slots.get(from)).put(to + 1, slots.get(from + 1));
            }
        }
        slots = larger;
    }

    private static LongBuffer allocate(int longs) {
        if (longs <= MAX_ON_HEAP) {
            return LongBuffer.allocate(longs);
        }
        try (var file = FileChannel.open(Files.createTempFile("recension-", ".ids"), READ, WRITE, DELETE_ON_CLOSE)) {
            return file.map(FileChannel.MapMode.READ_WRITE, 0, (long) longs * Long.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .asLongBuffer();
        } catch (IOException e) {
            throw FormatException.unreadable(e);
        }
    }
}
