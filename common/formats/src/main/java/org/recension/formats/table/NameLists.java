package org.recension.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import org.recension.formats.reading.Values;

/** Splits a cell that names several people. A comma parts names only where it cannot be that of "Family, Given". */
final class NameLists {
    private static final Pattern SURE = Pattern.compile("[;|\\n]");
    private static final Pattern AND = Pattern.compile(",? (?:and|&) ");
    private static final Pattern AMPERSAND_OR_SEMICOLON = Pattern.compile(" & |;");
    private static final Pattern COMMA = Pattern.compile(",(?! ?(?:Jr|Sr|II|III|Inc|Ltd|Ph\\.? ?D|M\\.?D)\\b)");
    private static final Pattern AFTER_INITIALS =
            Pattern.compile("(?<=\\p{Lu}\\.), (?=\\p{L}[\\p{L}'’ -])(?!Jr|Sr|II)");
    private static final Pattern ENDS_IN_INITIALS = Pattern.compile(".*\\p{Ll} (?:\\p{Lu}[.-]{0,2}){1,4}");
    private static final Pattern BODY = Pattern.compile(
            "(?i)\\b(?:of|for|the|society|department|institute|university|council|association|committee|company|co|sons|press)\\b");

    private NameLists() {}

    static List<String> split(String cell, Dialect dialect, String key) {
        if (dialect == Dialect.CALIBRE) {
            return cell.equals("Unknown") ? List.of() : Values.split(AMPERSAND_OR_SEMICOLON, cell);
        }
        if (dialect == Dialect.GOODREADS) {
            return key.equals("author") ? List.of(Values.oneLine(cell)) : Values.split(COMMA, Values.oneLine(cell));
        }
        if (cell.startsWith("[No author")) {
            return List.of();
        }
        List<String> sure = Values.split(SURE, cell);
        if (sure.size() != 1
                || dialect == Dialect.KOREAN
                || dialect == Dialect.ZOTERO
                || dialect == Dialect.LIBRARYTHING
                || BODY.matcher(cell).find()) {
            return sure;
        }
        List<String> joined = Values.split(AND, sure.get(0));
        boolean whole = joined.stream().allMatch(name -> name.contains(" "));
        return (whole ? joined : sure)
                .stream().flatMap(names -> byCommas(names).stream()).toList();
    }

    private static List<String> byCommas(String names) {
        List<String> parts = Values.split(COMMA, names);
        boolean spaced =
                parts.stream().allMatch(part -> part.contains(" ") && !part.matches(".*\\d.*|(?:\\p{Lu}\\.[ -]?)+"));
        boolean initialled =
                parts.stream().allMatch(part -> ENDS_IN_INITIALS.matcher(part).matches());
        // "García Márquez, Gabriel José" has two such parts as well, so two are split only if both end in initials.
        if (initialled || (spaced && parts.size() > 2)) {
            return parts;
        }
        return Values.split(AFTER_INITIALS, names);
    }
}
