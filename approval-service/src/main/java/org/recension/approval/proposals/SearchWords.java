package org.recension.approval.proposals;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.recension.model.Authority;
import org.recension.model.CatalogueFile;
import org.recension.model.CatalogueRecord;
import org.recension.model.Contributor;
import org.recension.model.decisions.Proposal;
import org.recension.model.text.Tokens;
import org.recension.runtime.db.Lexemes;

/**
 * Turns titles and names into a {@code tsvector}, and a search into a {@code tsquery}, without PostgreSQL's parser,
 * which depends on the locale. Words match by their start. Chinese, Japanese and Korean match anywhere, by pairs of
 * characters, however the title is spaced.
 */
final class SearchWords {
    private static final int MAX_WORDS = 2000;
    private static final int MAX_QUERY_WORDS = 40;
    private static final int MAX_CONTRIBUTORS = 10;

    private SearchWords() {}

    static Lexemes vector(List<Proposal.Member> members) {
        var vector = new Lexemes();
        var read = new HashSet<String>();
        for (Proposal.Member member : members) {
            texts(member).forEach(text -> {
                if (text != null && vector.size() < MAX_WORDS && read.add(text)) {
                    Tokens.toIndex(text).stream()
                            .limit(MAX_WORDS)
                            .forEach(word -> vector.add(word, Lexemes.Weight.NONE));
                }
            });
        }
        return vector;
    }

    /** Every word must match, and none needs escaping once it is folded. A search with no words gives the empty query, which matches nothing. */
    static String query(String search) {
        return Tokens.toFind(search).stream()
                .distinct()
                .limit(MAX_QUERY_WORDS)
                .map(word -> "'" + word + "':*")
                .collect(Collectors.joining(" & "));
    }

    private static Stream<@Nullable String> texts(Proposal.Member member) {
        CatalogueRecord record = member.record();
        Authority authority = member.authority();
        CatalogueFile file = member.file();
        if (record != null) {
            return Stream.concat(
                    Stream.of(record.title(), record.subtitle(), record.publisher()),
                    record.contributors().stream().limit(MAX_CONTRIBUTORS).map(Contributor::name));
        } else if (authority != null) {
            return Stream.concat(Stream.of(authority.name()), authority.aliases().stream());
        }
        return file == null ? Stream.empty() : Stream.of(file.sourceId(), file.sha1());
    }
}
