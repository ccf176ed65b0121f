package org.recension.bench.catalogue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.recension.model.CatalogueRecord;
import org.recension.model.Ids;

/**
 * Makes records of invented books and papers. A fifth of the items are described more than once, each time with other
 * gaps and dirt; a record's label is its item. One seed and one vocabulary always give the same records.
 *
 * <p>Some labels cannot be told from the records, as in real catalogues, so a perfect score is out of reach.
 */
public final class Generator {
    /** Raise it when the records change, so that kept files are made again. */
    static final int REVISION = 2;

    private static final int SHUFFLED = 50_000;

    private final Chance chance;
    private final Papers papers;
    private final Books books;
    private final Queue<Labelled> made = new ArrayDeque<>();
    private long items;
    private long records;

    /** A book or a paper, however many records describe it. */
    public record Item(long number, boolean isBook) {}

    /** Records of one item are duplicates, and no others are. */
    public record Labelled(CatalogueRecord record, Item item) {
        public UUID id() {
            return Ids.record(Objects.requireNonNull(record.source()), Objects.requireNonNull(record.sourceId()));
        }
    }

    /** What all the records of a crowd have in common. */
    public enum Crowd {
        TITLE,
        ISBN
    }

    public Generator(Vocabulary vocabulary, long seed) {
        this.chance = new Chance(seed);
        this.papers = new Papers(vocabulary, chance);
        this.books = new Books(vocabulary, chance);
    }

    /** Shuffled within a window, so that duplicates lie apart and memory does not follow the size. */
    public Stream<Labelled> catalogue(int size) {
        var window = new ArrayList<Labelled>();
        while (window.size() < Math.min(size, SHUFFLED)) {
            window.add(next());
        }
        return IntStream.range(0, size).mapToObj(written -> {
            int at = chance.between(0, window.size() - 1);
            if (written + window.size() < size) {
                return window.set(at, next());
            }
            Labelled last = window.remove(window.size() - 1);
            return at == window.size() ? last : window.set(at, last);
        });
    }

    /** Distinct books that all bear one title, or one ISBN, which no other crowd of this generator bears. */
    public Stream<CatalogueRecord> crowd(Crowd crowd, int size) {
        CatalogueRecord model = books.book();
        String title = papers.paper().title();
        return Stream.generate(() -> books.book().toBuilder().source("crowd").sourceId("r" + ++records))
                .map(book -> crowd == Crowd.TITLE
                        ? book.title(title).subtitle(null).build()
                        : book.identifiers(model.identifiers()).build())
                .limit(size);
    }

    /** Changes the title of every other record, and gives each of the rest a new duplicate. */
    public List<CatalogueRecord> changes(List<CatalogueRecord> existing) {
        String batch = Integer.toString(chance.between(0, Integer.MAX_VALUE - 1), Character.MAX_RADIX);
        var changes = new ArrayList<CatalogueRecord>();
        for (CatalogueRecord record : existing) {
            String title = Objects.requireNonNull(record.title());
            changes.add(
                    changes.size() % 2 == 0
                            ? record.toBuilder().title(title.charAt(0) + title).build()
                            : record.toBuilder()
                                    .sourceId(record.sourceId() + "-" + batch)
                                    .build());
        }
        return changes;
    }

    private Labelled next() {
        if (made.isEmpty()) {
            Shelf shelf = chance.percent(62) ? papers : books;
            for (CatalogueRecord item : shelf.family()) {
                var label = new Item(++items, shelf == books);
                for (int copies = chance.percent(20) ? 2 + chance.skewed(3) : 1; copies > 0; copies--) {
                    made.add(new Labelled(
                            shelf.describe(item).toBuilder()
                                    .sourceId("r" + ++records)
                                    .build(),
                            label));
                }
            }
        }
        return made.remove();
    }
}
