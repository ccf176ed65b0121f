package org.recension.bench.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.recension.model.CatalogueRecord;
import org.recension.model.Contributor;
import org.recension.model.Identifiers;
import org.recension.model.RecordBuilder;
import org.recension.model.TextField;
import org.recension.model.WordList;
import org.recension.model.identifiers.Scheme;

/**
 * Journal articles, and what is mistaken for their duplicates: errata and replies, second parts, preprints, conference
 * versions, a team's next paper, an editor's column under a generic title, and a supplement's abstracts under one DOI.
 */
final class Papers implements Shelf {
    private static final List<String> GENERIC_TITLES = WordList.lines(Papers.class, "generic-paper-titles.txt");
    private static final List<String> SOURCES = List.of("crossref", "pubmed", "openalex", "s2", "reference-manager");
    private static final List<String> NOTICES = List.of("Erratum: ", "Correction to: ", "Reply to: ", "Comment on: ");

    private final Vocabulary vocabulary;
    private final Chance chance;
    private final Dirt dirt;
    private long serial;

    Papers(Vocabulary vocabulary, Chance chance) {
        this.vocabulary = vocabulary;
        this.chance = chance;
        this.dirt = new Dirt(chance);
    }

    @Override
    public List<CatalogueRecord> family() {
        CatalogueRecord paper = paper();
        if (chance.percent(0.2)) {
            return column(paper);
        }
        if (chance.percent(0.04)) {
            return supplement(paper);
        }
        if (chance.percent(1)) {
            return List.of(
                    paper.toBuilder().title(paper.title() + ". Part I").build(),
                    later(paper, 0).title(paper.title() + ". Part II").build());
        }
        return chance.percent(7) ? List.of(paper, relative(paper)) : List.of(paper);
    }

    @Override
    public CatalogueRecord describe(CatalogueRecord item) {
        RecordBuilder record = dirt.withGaps(
                        item, 8, TextField.VOLUME, TextField.ISSUE, TextField.PAGES, TextField.ABSTRACT)
                .source(chance.among(SOURCES))
                .title(title(Objects.requireNonNull(item.title())))
                .contributors(chance.percent(1) ? List.of() : dirt.names(item.contributors()))
                .citedByCount(chance.percent(50) ? Long.valueOf(chance.skewed(400)) : null)
                .identifiers(Identifiers.NONE);
        if (chance.percent(3)) { // Dated by when it went online.
            record.year(Objects.requireNonNull(item.year()) - 1);
        }
        if (item.container() != null && chance.percent(25)) {
            record.container(abbreviated(item.container()));
        }
        if (item.pages() != null && chance.percent(15)) {
            record.pages(item.pages().replaceFirst("^(\\d+)(\\d\\d)-\\1(\\d\\d)$", "$1$2-$3"));
        }
        if (chance.percent(6)) { // Listed ahead of print, and never brought up to date.
            record.volume(null).issue(null).pages(chance.percent(50) ? null : "1-" + chance.between(2, 20));
        } else if (chance.percent(2)) {
            record.pages(chance.among(List.of("01-Oct", "e" + chance.between(1000, 99_999))));
        }
        if (chance.percent(3)) {
            record.container(null);
        }
        if (chance.percent(55)) {
            for (String doi : item.identifiers().raw(Scheme.DOI)) {
                record.addIdentifier(
                        Scheme.DOI, chance.among(List.of(doi, doi.toUpperCase(Locale.ROOT), "https://doi.org/" + doi)));
            }
        }
        return record.build();
    }

    CatalogueRecord paper() {
        int journal = chance.skewed(vocabulary.journals.size());
        int year = 2025 - chance.skewed(45);
        int authors = chance.percent(0.02) ? chance.between(50, 600) : 1 + chance.skewed(11);
        return placed(CatalogueRecord.builder())
                .type("article")
                .title(vocabulary.paperTitles.title(chance))
                .contributors(IntStream.range(0, authors)
                        .mapToObj(i -> Contributor.author(vocabulary.western.author(chance)))
                        .toList())
                .container(vocabulary.journals.get(journal))
                .year(year)
                .volume(volume(journal, year))
                .abstractText(vocabulary.abstracts.text(chance, chance.between(120, 300)) + ".")
                .build();
    }

    private CatalogueRecord relative(CatalogueRecord paper) {
        int yearBefore = Objects.requireNonNull(paper.year()) - chance.between(0, 2);
        RecordBuilder earlier = later(paper, 0).year(yearBefore).volume(null).issue(null);
        RecordBuilder relative = switch (chance.between(1, 4)) {
            case 1 ->
                later(paper, chance.between(0, 1))
                        .title(chance.among(NOTICES) + paper.title())
                        .abstractText(null);
            case 2 -> earlier.type("preprint").container("bioRxiv").pages(null);
            case 3 ->
                earlier.type("conference-paper")
                        .container("Proceedings of the Conference on " + vocabulary.paperTitles.text(chance, 2));
            default ->
                later(paper, chance.between(0, 2))
                        .title(paper.title() + " in " + vocabulary.paperTitles.text(chance, 2))
                        .abstractText(vocabulary.abstracts.text(chance, 150));
        };
        return relative.build();
    }

    private List<CatalogueRecord> column(CatalogueRecord model) {
        String title = chance.among(GENERIC_TITLES);
        var issues = new ArrayList<CatalogueRecord>();
        for (int i = chance.between(1, 30); i > 0; i--) {
            issues.add(later(model, i / 12)
                    .title(title)
                    .contributors(model.contributors().subList(0, 1))
                    .issue(Integer.toString(1 + i % 12))
                    .abstractText(null)
                    .build());
        }
        return issues;
    }

    private List<CatalogueRecord> supplement(CatalogueRecord model) {
        return IntStream.range(0, chance.between(5, 60))
                .mapToObj(i -> paper().toBuilder()
                        .container(model.container())
                        .year(model.year())
                        .volume(model.volume())
                        .issue("Suppl 1")
                        .pages("S" + (1 + i / 3))
                        .identifiers(model.identifiers())
                        .build())
                .toList();
    }

    /** Another item by the same people in the same journal. */
    private RecordBuilder later(CatalogueRecord paper, int years) {
        return placed(paper.toBuilder())
                .year(Objects.requireNonNull(paper.year()) + years)
                .volume(Integer.toString(Integer.parseInt(Objects.requireNonNull(paper.volume())) + years));
    }

    private RecordBuilder placed(RecordBuilder paper) {
        int start = chance.between(1, 2400);
        return paper.issue(Integer.toString(chance.between(1, 12)))
                .pages(start + "-" + (start + chance.between(1, 20)))
                .identifiers(Identifiers.NONE.with(Scheme.DOI, "10.5555/j.paper." + ++serial));
    }

    private String title(String title) {
        String text = dirt.title(title);
        if (chance.percent(1.5)) { // Cut off at a field's end, or with the subtitle left out.
            return text.substring(0, Math.max(text.lastIndexOf(' ', text.length() * 2 / 3), text.length() / 2));
        }
        if (chance.percent(1)) {
            return text + " [Review] [" + chance.between(10, 200) + " refs]";
        }
        if (chance.percent(2)) {
            return text.replaceFirst(" (\\p{L}+) ", " <i>$1</i> ");
        }
        return chance.percent(2) ? "[" + text + "]" : text;
    }

    private static String volume(int journal, int year) {
        return Integer.toString(year - 1979 + journal % 60);
    }

    private static String abbreviated(String journal) {
        return !journal.contains(" ")
                ? journal
                : Arrays.stream(journal.split(" "))
                        .filter(word -> !word.matches("of|the|and|on|in|for|&"))
                        .map(word -> word.length() > 6 ? word.substring(0, 4) + "." : word)
                        .collect(Collectors.joining(" "));
    }
}
