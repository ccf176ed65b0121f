package org.recension.bench.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.recension.model.CatalogueRecord;
import org.recension.model.Contributor;
import org.recension.model.Identifiers;
import org.recension.model.RecordBuilder;
import org.recension.model.WordList;
import org.recension.model.identifiers.Scheme;

/**
 * Western and Korean books, and what is mistaken for their duplicates: later editions, reissues by other publishers,
 * paperbacks that differ in nothing but their ISBN, volumes of long series (some under the set's ISBN), chapters under their book's ISBN, strangers under a reused ISBN,
 * and generic titles.
 */
final class Books implements Shelf {
    private static final List<String> GENERIC_TITLES = WordList.lines(Books.class, "generic-book-titles.txt");
    static final String KOREAN = "kor";
    /** The spellings of each numbered edition. An item has the first. */
    static final List<List<String>> EDITIONS = List.of(
            List.of("1st ed.", "First edition"), List.of("2nd ed.", "Second edition"),
            List.of("3rd ed.", "Third edition"), List.of("4th ed.", "Fourth edition"));

    private final Vocabulary vocabulary;
    private final Chance chance;
    private final BookSources sources;
    private long serial;

    Books(Vocabulary vocabulary, Chance chance) {
        this.vocabulary = vocabulary;
        this.chance = chance;
        this.sources = new BookSources(vocabulary, chance);
    }

    @Override
    public List<CatalogueRecord> family() {
        CatalogueRecord book = book();
        if (chance.percent(1.5)) {
            return volumes(book);
        }
        if (chance.percent(6)) {
            return editions(book);
        }
        if (chance.percent(5)) {
            return List.of(book, book.toBuilder().identifiers(nextIsbn()).build());
        }
        if (chance.percent(0.7)) {
            return underOneIsbn(book);
        }
        return List.of(book);
    }

    @Override
    public CatalogueRecord describe(CatalogueRecord item) {
        return sources.describe(item);
    }

    CatalogueRecord book() {
        boolean korean = chance.percent(30);
        Vocabulary.Market market = korean ? vocabulary.korean : vocabulary.western;
        return CatalogueRecord.builder()
                .type("book")
                .title(
                        !korean && chance.percent(3)
                                ? chance.among(GENERIC_TITLES)
                                : market.titles().title(chance))
                .subtitle(chance.percent(25) ? market.titles().text(chance, chance.between(3, 7)) : null)
                .contributors(IntStream.range(0, chance.percent(80) ? 1 : 2)
                        .mapToObj(i -> Contributor.author(market.author(chance)))
                        .toList())
                .publisher(chance.among(market.publishers()))
                .year(2020 - chance.skewed(60))
                .pages(Integer.toString(chance.between(48, 900)))
                .language(korean ? KOREAN : "eng")
                .identifiers(nextIsbn())
                .build();
    }

    private List<CatalogueRecord> volumes(CatalogueRecord set) {
        boolean sharesIsbn = chance.percent(25);
        int count = chance.percent(4) ? chance.between(50, 250) : 2 + chance.skewed(20);
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> later(set, number / 12)
                        .subtitle(null)
                        .volume(Integer.toString(number))
                        .identifiers(sharesIsbn ? set.identifiers() : nextIsbn())
                        .build())
                .toList();
    }

    private List<CatalogueRecord> editions(CatalogueRecord first) {
        boolean numbered = chance.percent(50);
        var editions = new ArrayList<CatalogueRecord>();
        int years = 0;
        for (List<String> spellings : EDITIONS.subList(0, chance.between(2, EDITIONS.size()))) {
            RecordBuilder edition = later(first, years);
            if (numbered) {
                edition.edition(spellings.get(0));
            } else {
                edition.publisher(chance.among(vocabulary.marketOf(first).publishers()));
            }
            editions.add(edition.build());
            years += chance.between(2, 6);
        }
        return editions;
    }

    private List<CatalogueRecord> underOneIsbn(CatalogueRecord book) {
        if (chance.percent(50)) {
            return List.of(
                    book, book().toBuilder().identifiers(book.identifiers()).build());
        }
        var items = new ArrayList<>(List.of(book));
        for (int chapter = chance.between(3, 15); chapter > 0; chapter--) {
            items.add(book.toBuilder()
                    .type("chapter")
                    .title(vocabulary.marketOf(book).titles().text(chance, chance.between(3, 8)))
                    .subtitle(null)
                    .container(book.title())
                    .pages(chapter * 20 + "-" + (chapter * 20 + 19))
                    .build());
        }
        return items;
    }

    private RecordBuilder later(CatalogueRecord book, int years) {
        return book.toBuilder()
                .year(Objects.requireNonNull(book.year()) + years)
                .pages(Integer.toString(chance.between(48, 900)))
                .identifiers(nextIsbn());
    }

    /** Unique, with a right check digit. */
    private Identifiers nextIsbn() {
        String stem = String.format(Locale.ROOT, "978%09d", (100_000_000 + ++serial * 7919) % 1_000_000_000);
        int sum = 0;
        for (int i = 0; i < stem.length(); i++) {
            sum += (stem.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3);
        }
        return Identifiers.NONE.with(Scheme.ISBN, stem + (10 - sum % 10) % 10);
    }
}
