package org.recension.model.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts text into folded words. Han, Hangul and kana become overlapping pairs of characters, since their spacing is not
 * to be relied on and particles cling to words. Stored search words depend on this.
 */
public final class Tokens {

    private static final int LONGEST = 64;

    private Tokens() {}

    /** Pairs reach across spaces, and each run ends with its last character, so that every character starts a token. */
    public static List<String> toIndex(String text) {
        return of(text, true);
    }

    /** Pairs stay within a word, so that words may come in any order. */
    public static List<String> toFind(String text) {
        return of(text, false);
    }

    public static boolean isLoneCharacter(String token) {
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
                tokens.add(new String(all, start, Math.min(end - start, LONGEST)));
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
}
