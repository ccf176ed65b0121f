package org.recension.bench.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.recension.model.CatalogueRecord;
import org.recension.model.Contributor;
import org.recension.model.Json;

/** The words and names that catalogues are made of, taken from real records. No labels are read. */
public final class Vocabulary {
    private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}");
    private static final Pattern PLAIN_NAME = Pattern.compile("\\p{Lu}\\p{L}+( \\p{Lu}[\\p{L}.]+)? \\p{Lu}\\p{L}+");
    private static final Pattern KOREAN_NAME = Pattern.compile("\\p{IsHangul}{3}(?= 지음)");

    final Market western;
    final Market korean;
    final Corpus paperTitles;
    final Corpus abstracts;
    final List<String> journals;

    /** @param publishers each as often as it occurs */
    record Market(Corpus titles, List<String> people, List<String> publishers) {
        /** A few people are prolific, and most write little. */
        String author(Chance chance) {
            return people.get(chance.skewed(people.size()));
        }
    }

    Vocabulary(List<CatalogueRecord> books, List<CatalogueRecord> papers, List<String> people) {
        Map<Boolean, List<CatalogueRecord>> byScript = books.stream()
                .collect(Collectors.partitioningBy(book ->
                        HANGUL.matcher(book.title() + " " + book.publisher()).find()));
        List<CatalogueRecord> koreanBooks = byScript.getOrDefault(true, List.of());
        List<String> koreans = koreanBooks.stream()
                .flatMap(book -> book.contributors().stream())
                .map(Contributor::name)
                .filter(Objects::nonNull)
                .map(KOREAN_NAME::matcher)
                .filter(name -> name.lookingAt())
                .map(name -> name.group())
                .distinct()
                .toList();
        this.korean = market(koreanBooks, koreans);
        this.western = market(
                byScript.getOrDefault(false, List.of()),
                people.stream().filter(PLAIN_NAME.asMatchPredicate()).toList());
        this.paperTitles = new Corpus(values(papers, CatalogueRecord::title));
        this.abstracts = new Corpus(values(papers, CatalogueRecord::abstractText));
        this.journals = values(papers, CatalogueRecord::container).stream()
                .filter(name -> name.matches("\\p{Lu}[\\p{L} &]+"))
                .distinct()
                .toList();
    }

    /** @param data holds {@code names/people.txt.gz}, and sets with {@code records.jsonl.gz} in books and articles */
    public static Vocabulary read(Path data) throws IOException {
        return new Vocabulary(
                records(data.resolve("books")),
                records(data.resolve("articles")),
                lines(data.resolve("names/people.txt.gz")));
    }

    Market marketOf(CatalogueRecord book) {
        return Books.KOREAN.equals(book.language()) ? korean : western;
    }

    /** The words that most titles have, of each kind of record. */
    public List<String> commonestWords(int ofEachKind) {
        return Stream.of(paperTitles, western.titles(), korean.titles())
                .flatMap(titles -> titles.commonest(ofEachKind).stream())
                .distinct()
                .toList();
    }

    private static Market market(List<CatalogueRecord> books, List<String> people) {
        List<String> titles = values(books, CatalogueRecord::title).stream()
                .map(title -> title.split("[(\\[:]| - ", 2)[0])
                .toList();
        return new Market(new Corpus(titles), people, values(books, CatalogueRecord::publisher));
    }

    private static List<String> values(
            List<CatalogueRecord> records, Function<CatalogueRecord, @Nullable String> field) {
        return records.stream().map(field).filter(Objects::nonNull).toList();
    }

    private static List<CatalogueRecord> records(Path folder) throws IOException {
        var records = new ArrayList<CatalogueRecord>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.endsWith("records.jsonl.gz"))
                    .sorted()
                    .toList()) {
                lines(file).forEach(line -> records.add(Json.read(line, CatalogueRecord.class)));
            }
        }
        return records;
    }

    private static List<String> lines(Path file) throws IOException {
        try (var reader =
                new BufferedReader(new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8))) {
            return reader.lines().toList();
        }
    }
}
