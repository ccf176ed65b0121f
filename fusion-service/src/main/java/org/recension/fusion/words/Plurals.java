package org.recension.fusion.words;

import java.util.List;

/** Gives a regular English plural and its singular one form. */
final class Plurals {
    private static final int SHORTEST_PLURAL = 4;
    private static final List<String> HISSING_ENDS = List.of("che", "she", "sse", "xe", "ze");

    private Plurals() {}

    /**
     * Singulars lose their final "e" too, wherever a plural would: "movie" meets "movies" as "study" meets "studies", and
     * "niche" meets "niches" as "church" meets "churches".
     */
    static String singular(String word) {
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
