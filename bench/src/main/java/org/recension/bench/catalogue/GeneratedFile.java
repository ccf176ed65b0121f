package org.recension.bench.catalogue;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.recension.model.CatalogueRecord;
import org.recension.model.Json;

/**
 * A generated catalogue as JSON Lines, made once and kept.
 *
 * @param labels has, for each line of {@code records}, the record's id, its item's number and whether that is a book, between tabs
 */
public record GeneratedFile(Path records, Path labels, int size) {
    private static final int BUFFER_BYTES = 1 << 20;

    public static GeneratedFile in(Path folder, int size, long seed, Supplier<Vocabulary> vocabulary)
            throws IOException {
        String name = "catalogue-" + size + "-seed" + seed + "-r" + Generator.REVISION;
        var file = new GeneratedFile(folder.resolve(name + ".jsonl"), folder.resolve(name + ".tsv"), size);
        if (!Files.exists(file.records) || !Files.exists(file.labels)) {
            Path draft = Files.createDirectories(folder).resolve(name + ".part");
            try (Writer labels = Files.newBufferedWriter(file.labels)) {
                write(
                        draft,
                        new Generator(vocabulary.get(), seed).catalogue(size).map(made -> noted(made, labels)));
            }
            Files.move(draft, file.records, REPLACE_EXISTING);
        }
        return file;
    }

    /** Writes any records as JSON Lines, and returns the file. */
    public static Path write(Path file, Stream<CatalogueRecord> records) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES)) {
            for (var each = records.iterator(); each.hasNext(); ) {
                out.write(Json.bytes(each.next()));
                out.write('\n');
            }
        }
        return file;
    }

    public List<CatalogueRecord> read(long skipped, int count) throws IOException {
        try (Stream<String> lines = Files.lines(records)) {
            return lines.skip(skipped)
                    .limit(count)
                    .map(line -> Json.read(line, CatalogueRecord.class))
                    .toList();
        }
    }

    /** The item of each record. */
    public Map<UUID, Generator.Item> items() throws IOException {
        var items = new HashMap<UUID, Generator.Item>(size * 2);
        try (Stream<String> lines = Files.lines(labels)) {
            lines.map(line -> line.split("\t"))
                    .forEach(row -> items.put(
                            UUID.fromString(row[0]),
                            new Generator.Item(Long.parseLong(row[1]), Boolean.parseBoolean(row[2]))));
        }
        return items;
    }

    private static CatalogueRecord noted(Generator.Labelled made, Writer labels) {
        try {
            labels.write(
                    made.id() + "\t" + made.item().number() + "\t" + made.item().isBook() + "\n");
            return made.record();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
