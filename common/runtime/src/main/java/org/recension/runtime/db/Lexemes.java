package org.recension.runtime.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A {@code tsvector} of words that the caller has cut and folded, since PostgreSQL's own parser depends on the locale. */
public final class Lexemes {
    static final int OID = 3614;

    /** Keeps a vector under PostgreSQL's limit of a mebibyte. Later words are left out. */
    private static final int MOST_CHARACTERS = 200_000;

    /** What a word costs beside its text, at most: its end, the number of its positions, and one position. */
    private static final int OVERHEAD = 5;

    private static final int MOST_BYTES_PER_CHARACTER = 3;

    private final Map<String, Weight> words = new LinkedHashMap<>();
    private int characters;

    public enum Weight {
        /** Matches a query for any weight. */
        NONE("", 0),
        A(":1A", 0xC001),
        D(":2", 2);

        private final String text;

        /** The weight in the two highest bits, and a position in the others. */
        private final short position;

        Weight(String text, int position) {
            this.text = text;
            this.position = (short) position;
        }
    }

    /** A word keeps the weight with which it was first added. It must not be empty, nor hold a quote or a backslash. */
    public void add(String word, Weight weight) {
        if (characters < MOST_CHARACTERS && words.putIfAbsent(word, weight) == null) {
            characters += word.length() + OVERHEAD;
        }
    }

    public int size() {
        return words.size();
    }

    /** The literal. */
    @Override
    public String toString() {
        return words.entrySet().stream()
                .map(word -> "'" + word.getKey() + "'" + word.getValue().text)
                .collect(Collectors.joining(" "));
    }

    byte[] binary() {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + characters * MOST_BYTES_PER_CHARACTER);
        bytes.putInt(words.size());
        words.forEach((word, weight) -> {
            bytes.put(word.getBytes(UTF_8)).put((byte) 0);
            if (weight == Weight.NONE) {
                bytes.putShort((short) 0);
            } else {
                bytes.putShort((short) 1).putShort(weight.position);
            }
        });
        return Arrays.copyOf(bytes.array(), bytes.position());
    }
}
