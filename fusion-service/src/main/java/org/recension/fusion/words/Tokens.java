package org.recension.fusion.words;

import java.util.ArrayList;
import java.util.List;
import org.recension.model.text.Folding;

/**
 * Cuts text into folded words. Han, Hangul and kana become overlapping pairs of characters, since their spacing is not
 * to be relied on and particles cling to words. English plurals are made singular.
 */
final class Tokens {

    private static final int LONGEST = 64;
    private static final int SHORTEST_PLURAL = 4;
    private static final List<String> HISSING_ENDS = List.of("che", "she", "sse", "xe", "ze");

    private Tokens() {}

    /** Pairs reach across spaces, and each run ends with its last character, so that every character starts a token. */
    static List<String> toIndex(String text) {
        return of(text, true);
    }

    /** Pairs stay within a word, so that words may come in any order. */
    static List<String> toFind(String text) {
        return of(text, false);
    }

    static boolean isLoneCharacter(String token) {
        return token.codePointCount(0, token.length()) == 1 && Folding.isCjk(token.codePointAt(0));
    }

    private static List<String> of(String text, boolean indexing) {
        int[] all = Folding.fold(text).codePoints().toArray();
        var tokens = new ArrayList<String>();
        int start = 0;
        while (start < all.length) {
            if (all[start] == ' ') {
                start++;
            } else if (Folding.isCjk(all[start])) {
                start = addPairs(all, start, indexing, tokens);
            } else {
                int end = start;
                while (end < all.length && all[end] != ' ' && !Folding.isCjk(all[end])) {
                    end++;
                }
                tokens.add(singular(new String(all, start, Math.min(end - start, LONGEST))));
                start = end;
            }
        }
        return tokens;
    }

    /** Returns where the run ends. */
    private static int addPairs(int[] all, int start, boolean indexing, List<String> tokens) {
        int last = start;
        int next = start + 1;
        for (; next < all.length && (Folding.isCjk(all[next]) || (indexing && all[next] == ' ')); next++) {
            if (all[next] != ' ') {
                tokens.add(new String(new int[] {all[last], all[next]}, 0, 2));
                last = next;
            }
        }
        if (indexing || last == start) {
            tokens.add(Character.toString(all[last]));
        }
        return next;
    }

    /**
     * Singulars lose their final "e" too, wherever a plural would: "movie" meets "movies" as "study" meets "studies", and
     * "niche" meets "niches" as "church" meets "churches".
     */
    private static String singular(String word) {
        boolean plural = word.length() >= SHORTEST_PLURAL && word.endsWith("s") && !word.endsWith("ss");
        String stem = plural ? word.substring(0, word.length() - 1) : word;
        if (stem.length() < SHORTEST_PLURAL || !stem.endsWith("e")) {
            return stem;
        } else if (stem.endsWith("ie")) {
            return stem.substring(0, stem.length() - 2) + "y";
        }
        return HISSING_ENDS.stream().anyMatch(stem::endsWith) ? stem.substring(0, stem.length() - 1) : stem;
    }
}
