package org.recension.fusion.words;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.recension.model.Authority;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityType;
import org.recension.model.identifiers.Scheme;
import org.recension.model.text.Folding;
import org.recension.model.text.Tokens;
import org.recension.runtime.db.Lexemes;
import org.recension.runtime.db.Lexemes.Weight;

/**
 * Makes each {@code tsvector}, and the literals of {@code tsquery}. A token holds only letters, digits and marks, or is a mark
 * of ours and a number, so none needs quoting within its quotes. Stored vectors depend on all of this.
 */
public final class SearchWords {

    private static final Weight IN_TITLE = Weight.A;
    private static final Weight ELSEWHERE = Weight.D;

    private static final int MOST_QUERY_TOKENS = 64;
    private static final List<Scheme> IDENTIFIERS =
            List.of(Scheme.DOI, Scheme.ISBN, Scheme.ISSN, Scheme.PUBMED, Scheme.ARXIV, Scheme.OCLC);

    private SearchWords() {}

    /** The words of the title and subtitle have the weight A. */
    public static Lexemes of(CatalogueRecord record, Collection<String> links) {
        var words = new Lexemes();
        String title = record.title();
        if (title != null) {
            words.add(wholeTitle(title), Weight.NONE);
        }
        for (Scheme scheme : IDENTIFIERS) {
            record.identifiers().normalised(scheme).forEach(value -> words.add(identifier(scheme, value), Weight.NONE));
        }
        addText(words, title, IN_TITLE);
        addText(words, record.subtitle(), IN_TITLE);
        addText(words, record.container(), ELSEWHERE);
        addText(words, record.publisher(), ELSEWHERE);
        addText(words, record.binder(), ELSEWHERE);
        addText(words, record.series(), ELSEWHERE);
        addText(words, record.year() == null ? null : record.year().toString(), ELSEWHERE);
        record.contributors().forEach(contributor -> addText(words, contributor.name(), ELSEWHERE));
        links.forEach(link -> words.add(link, Weight.NONE));
        return words;
    }

    public static Lexemes of(Authority authority) {
        var words = new Lexemes();
        addText(words, authority.name(), ELSEWHERE);
        authority.aliases().forEach(alias -> addText(words, alias, ELSEWHERE));
        return words;
    }

    /** The token of a record's link to an authority. */
    public static String link(EntityType type, long id) {
        return "#" + type.label().charAt(0) + id;
    }

    /** Finds what has all the words, or only in its title if asked. Empty if the text has no word. */
    public static Optional<String> allWords(String text, boolean inTitle) {
        String weight = inTitle ? "A" : "";
        String query = Tokens.toFind(text).stream()
                .map(Plurals::singular)
                .distinct()
                .limit(MOST_QUERY_TOKENS)
                .map(token -> quoted(token) + (Tokens.isLoneCharacter(token) ? ":*" + weight : inTitle ? ":A" : ""))
                .collect(Collectors.joining(" & "));
        return query.isEmpty() ? Optional.empty() : Optional.of(query);
    }

    /** Finds the records of which the text is the whole title or an identifier. */
    public static String exactly(String text) {
        var query = new StringBuilder(quoted(wholeTitle(text)));
        for (Scheme scheme : IDENTIFIERS) {
            scheme.normalise(text).ifPresent(value -> query.append(" | ").append(quoted(identifier(scheme, value))));
        }
        return query.toString();
    }

    public static String quoted(String token) {
        return "'" + token + "'";
    }

    private static String wholeTitle(String title) {
        return "=" + hash(Folding.key(title));
    }

    private static String identifier(Scheme scheme, String value) {
        return "@" + hash(scheme.name() + value);
    }

    /** FNV-1a in 64 bits. */
    private static String hash(String text) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        return Long.toUnsignedString(hash, Character.MAX_RADIX);
    }

    private static void addText(Lexemes words, @Nullable String text, Weight weight) {
        if (text != null) {
            Tokens.toIndex(text).forEach(token -> words.add(Plurals.singular(token), weight));
        }
    }
}
