package org.recension.formats.reading;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.recension.model.Contributor;
import org.recension.model.WordList;

/** Reads a Korean statement of responsibility, which has the role beside the names: "옮긴이: 가나, 다라", "가나 옮김" or "가나 (옮긴이)". */
public final class KoreanCredits {
    private static final Map<String, String> ROLES = new HashMap<>();
    private static final Pattern ROLE_FIRST = Pattern.compile("(?<role>[^:]{1,12}?) ?: ?(?<names>.+)");
    private static final Pattern ROLE_LAST = Pattern.compile("(?<names>.+) (?<role>\\S{1,12})");
    private static final Pattern ROLE_IN_BRACKETS = Pattern.compile("(?<names>.+?) ?\\((?<role>[^()]{1,20})\\)");
    private static final Pattern BETWEEN_CLAUSES = Pattern.compile(",(?![^()]*\\))");
    private static final Pattern BETWEEN_ROLES = Pattern.compile("[·ㆍ.,/ ]+");
    private static final Pattern BETWEEN_NAMES = Pattern.compile(",");

    static {
        for (String line : WordList.lines(KoreanCredits.class, "korean-roles.txt")) {
            String[] words = line.split(" ");
            for (int i = 1; i < words.length; i++) {
                ROLES.put(words[i], words[0]);
            }
        }
    }

    private KoreanCredits() {}

    /** Credits the names, and returns true, if each has a role that we know. */
    public static boolean credit(String text, Draft draft) {
        if (text.length() > 300 || text.chars().noneMatch(c -> c >= 0x1100)) {
            return false;
        }
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        List<Clause> clauses = clausesOf(composed);
        if (clauses.isEmpty()) { // The commas may part the words of one role, as in "가나 글,그림".
            clauses = Clause.of(composed).stream().toList();
        }
        clauses.forEach(clause ->
                Values.split(BETWEEN_NAMES, clause.names()).forEach(name -> draft.contributor(name, clause.role())));
        return !clauses.isEmpty();
    }

    /** A bare name shares the role that was opened before it, or else the one that closes after it. Empty if one has neither. */
    private static List<Clause> clausesOf(String text) {
        var clauses = new ArrayList<Clause>();
        var waiting = new ArrayList<String>();
        for (String piece : piecesOf(text)) {
            Clause clause = Clause.of(piece).orElse(null);
            Clause last = clauses.isEmpty() ? null : clauses.get(clauses.size() - 1);
            if (clause == null && last != null && last.opens() && !piece.contains(":")) {
                clauses.add(new Clause(piece, last.role(), true));
            } else if (clause == null) {
                waiting.add(piece);
            } else if (clause.opens() && !waiting.isEmpty()) {
                return List.of();
            } else {
                waiting.forEach(name -> clauses.add(new Clause(name, clause.role(), false)));
                waiting.clear();
                clauses.add(clause);
            }
        }
        return waiting.isEmpty() ? clauses : List.of();
    }

    /** A role word that stands alone between commas belongs to the role after it. */
    private static List<String> piecesOf(String text) {
        var pieces = new ArrayList<String>();
        for (String piece : Values.split(BETWEEN_CLAUSES, text)) {
            boolean continues = !pieces.isEmpty()
                    && Clause.roleOf(pieces.get(pieces.size() - 1)).isPresent();
            pieces.add(continues ? pieces.remove(pieces.size() - 1) + "," + piece : piece);
        }
        return pieces;
    }

    /** @param opens whether the role stands before the names */
    private record Clause(String names, String role, boolean opens) {
        static Optional<Clause> of(String text) {
            return Stream.of(ROLE_FIRST, ROLE_IN_BRACKETS, ROLE_LAST)
                    .map(form -> form.matcher(text))
                    .filter(Matcher::matches)
                    .flatMap(found -> roleOf(found.group("role")).stream()
                            .map(role -> new Clause(found.group("names"), role, found.start("role") == 0)))
                    .findFirst();
        }

        private static Optional<String> roleOf(String words) {
            List<String> roles = Values.split(BETWEEN_ROLES, words.replaceAll("[\\[\\]]", "")).stream()
                    .map(word -> ROLES.getOrDefault(word, ""))
                    .toList();
            if (roles.isEmpty() || roles.contains("")) {
                return Optional.empty();
            }
            return Optional.of(roles.contains(Contributor.AUTHOR) ? Contributor.AUTHOR : roles.get(0));
        }
    }
}
