package org.recension.candidate.matching.features;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/**
 * Remembers what a pure function gave for recent texts, since a catalogue repeats its names. A text has one slot, and
 * takes it from whichever was there. Thread-safe.
 */
final class Memo<T> {
    /** Each young collection copies what is held, so more slots cost more than they save. */
    private static final int SLOTS = 1 << 12;

    private static final int LONGEST_TEXT = 200;

    private final Function<String, T> function;
    private final AtomicReferenceArray<Entry<T>> slots = new AtomicReferenceArray<>(SLOTS);

    private record Entry<T>(String text, T value) {}

    Memo(Function<String, T> function) {
        this.function = function;
    }

    T of(String text) {
        int hash = text.hashCode();
        int slot = (hash ^ hash >>> 15) & (SLOTS - 1);
        Entry<T> held = slots.getAcquire(slot);
        if (held != null && held.text().equals(text)) {
            return held.value();
        }
        T value = function.apply(text);
        if (text.length() <= LONGEST_TEXT) {
            slots.setRelease(slot, new Entry<>(text, value));
        }
        return value;
    }
}
