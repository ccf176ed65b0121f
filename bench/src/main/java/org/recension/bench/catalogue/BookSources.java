package org.recension.bench.catalogue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.recension.model.CatalogueRecord;
import org.recension.model.Contributor;
import org.recension.model.Identifiers;
import org.recension.model.RecordBuilder;
import org.recension.model.TextField;
import org.recension.model.identifiers.Scheme;

/**
 * Describes a book as libraries, shops and readers do. They lose its ISBN and pages, date it by a reprint, name an imprint
 * for its publisher, and put series and selling notes into its title.
 */
final class BookSources {
    private static final List<Source> SOURCES = List.of(
            new Source("library", 70, 90, 3),
            new Source("union-catalogue", 60, 80, 6),
            new Source("bookshop", 45, 30, 14),
            new Source("readers", 20, 30, 14));

    private final Vocabulary vocabulary;
    private final Chance chance;
    private final Dirt dirt;

    /** How often, in per cent, a source gives the ISBN, gives the pages, and gives a reprint's year. */
    private record Source(String name, int withIsbn, int withPages, int withLaterYear) {}

    BookSources(Vocabulary vocabulary, Chance chance) {
        this.vocabulary = vocabulary;
        this.chance = chance;
        this.dirt = new Dirt(chance);
    }

    CatalogueRecord describe(CatalogueRecord book) {
        Source source = chance.among(SOURCES);
        RecordBuilder record = dirt.withGaps(book, 30, TextField.SUBTITLE, TextField.LANGUAGE)
                .source(source.name())
                .contributors(isKorean(book) ? credited(book.contributors()) : dirt.names(book.contributors()))
                .publisher(publisher(book))
                .pages(chance.percent(source.withPages()) ? pages(book) : null)
                .edition(edition(book))
                .identifiers(Identifiers.NONE);
        if (chance.percent(source.withLaterYear())) {
            record.year(Objects.requireNonNull(book.year()) + 1 + chance.skewed(8));
        }
        if (chance.percent(source.withIsbn())) {
            book.identifiers().raw(Scheme.ISBN).forEach(isbn -> record.addIdentifier(Scheme.ISBN, printed(isbn)));
        }
        entitle(book, record);
        return record.build();
    }

    private void entitle(CatalogueRecord book, RecordBuilder record) {
        boolean korean = isKorean(book);
        String title = dirt.title(Objects.requireNonNull(book.title()));
        if (korean && chance.percent(15)) {
            title = title.replaceFirst(" ", "");
        }
        if (book.subtitle() != null && chance.percent(35)) {
            title += ": " + book.subtitle();
            record.subtitle(null);
        } else if (book.volume() != null && chance.percent(60)) {
            title += chance.among(korean ? List.of(" ", ". ") : List.of(", Vol. ", " Volume ")) + book.volume();
            record.volume(null);
        } else if (chance.percent(4)) {
            title += (korean ? " - " : ": ") + words(book, 2, 6);
        }
        if (chance.percent(5)) {
            title += korean ? " (양장)" : " (Paperback)";
        } else if (chance.percent(8)) {
            title += " (" + words(book, 2, 3) + ")";
        }
        record.title(!korean && chance.percent(2) ? new String(title.getBytes(UTF_8), ISO_8859_1) : title);
    }

    private List<Contributor> credited(List<Contributor> authors) {
        String role = chance.among(List.of("", " 지음", " 저", " (지은이)"));
        if (chance.percent(40)) {
            return List.of(Contributor.author(
                    authors.stream().map(Contributor::name).collect(Collectors.joining(", ")) + role));
        }
        return authors.stream()
                .map(author -> Contributor.author(author.name() + role))
                .toList();
    }

    private @Nullable String publisher(CatalogueRecord book) {
        String name = Objects.requireNonNull(book.publisher());
        if (chance.percent(4)) {
            return null;
        } else if (chance.percent(8)) { // An imprint, or the group that has bought the house.
            return chance.among(vocabulary.marketOf(book).publishers());
        } else if (chance.percent(65)) {
            return name;
        }
        return isKorean(book)
                ? "(주)" + name
                : chance.among(List.of(name + ", Inc.", name + " Publishing", "[" + name + "]", name.split(" ", 2)[0]));
    }

    /** Some count the front matter and the blank leaves. */
    private @Nullable String pages(CatalogueRecord book) {
        String pages = book.pages();
        return pages == null || pages.contains("-") || chance.percent(80)
                ? pages
                : Integer.toString(Integer.parseInt(pages) + chance.between(1, 16));
    }

    private @Nullable String edition(CatalogueRecord book) {
        for (List<String> spellings : Books.EDITIONS) {
            if (spellings.get(0).equals(book.edition())) {
                return chance.percent(20) ? null : chance.among(spellings);
            }
        }
        return null;
    }

    private String printed(String isbn) {
        if (chance.percent(1)) {
            return "9.78" + isbn.substring(3, 6) + "E+12";
        }
        return chance.percent(30) ? isbn.replaceFirst("(...)(.)(....)(....)(.)", "$1-$2-$3-$4-$5") : isbn;
    }

    private String words(CatalogueRecord book, int least, int most) {
        return vocabulary.marketOf(book).titles().text(chance, chance.between(least, most));
    }

    private static boolean isKorean(CatalogueRecord book) {
        return Books.KOREAN.equals(book.language());
    }
}
