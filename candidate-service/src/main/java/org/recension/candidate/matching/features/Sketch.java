package org.recension.candidate.matching.features;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An abstract in eight bytes: a min-hash of the pairs of words with which it opens. Zero stands for none. */
public final class Sketch {
    private static final int BUCKETS = Long.BYTES;
    private static final int FEWEST_WORDS = 20;
    private static final int MOST_WORDS = 80;
    private static final int SHORTEST_WORD = 4;

    private Sketch() {}

    static long of(@Nullable String text) {
        if (text == null) {
            return 0;
        }
        int[] least = new int[BUCKETS];
        Arrays.fill(least, Integer.MAX_VALUE);
        int words = 0;
        int previous = 0;
        int word = 0;
        int letters = 0;
        for (int i = 0; i < text.length() && words < MOST_WORDS; i++) {
            char c = text.charAt(i);
            boolean plain = c >= 'a' && c <= 'z';
            if (plain || (c != ' ' && Character.isLetter(c))) {
                word = word * 31 + (plain ? c : Character.toLowerCase(c));
                letters++;
                continue;
            }
            if (letters >= SHORTEST_WORD) {
                int pair = (int) ((previous * 961L + word) * 0x9E3779B97F4A7C15L >>> 33);
                least[pair % BUCKETS] = Math.min(least[pair % BUCKETS], pair);
                previous = word;
                words++;
            }
            word = 0;
            letters = 0;
        }
        long sketch = 0;
        for (int pair : least) {
            sketch = sketch << Byte.SIZE | (pair / BUCKETS & 0xFF);
        }
        return words < FEWEST_WORDS ? 0 : sketch;
    }

    /** An estimate, from 0 to 1, of the share of word pairs that two abstracts have in common. */
    public static double overlap(long a, long b) {
        int equal = 0;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            equal += ((a ^ b) >>> shift & 0xFF) == 0 ? 1 : 0;
        }
        return (double) equal / BUCKETS;
    }
}
