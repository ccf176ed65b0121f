package org.recension.bench.scale;

import static org.recension.bench.scale.Table.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recension.bench.catalogue.GeneratedFile;
import org.recension.bench.catalogue.Generator;
import org.recension.bench.scale.Table.Verdict;
import org.recension.model.CatalogueRecord;
import org.recension.model.events.Service;

/**
 * The larger catalogue, in a stack folder that is kept. Measuring the import starts that folder afresh; otherwise what an
 * earlier run imported and built is used again. A repeated full build has few new proposals to deliver, and its row says so.
 */
final class LargeRun {
    private static final int FULL_SIZE = 1_000_000;
    private static final int CHANGES = 1000;
    private static final String IMPORTED = "imported";
    private static final String BUILT = "built";
    private static final String ROUNDS = "rounds-of-changes";

    private final Workbench workbench;
    private final GeneratedFile file;
    private final Set<Measure> chosen;
    private final Table table;
    private final Path folder;
    private final boolean atFullSize;
    private final Map<Measure, Double> seconds = new EnumMap<>(Measure.class);

    private record Stats(long goldenRecords) {}

    LargeRun(Workbench workbench, GeneratedFile file, Set<Measure> chosen, Table table) throws IOException {
        this.workbench = workbench;
        this.file = file;
        this.chosen = chosen;
        this.table = table;
        this.atFullSize = file.size() >= FULL_SIZE;
        String name = "stack-" + file.records().toFile().getName().replace(".jsonl", "");
        boolean reused = !chosen.contains(Measure.IMPORT)
                && Files.exists(workbench.path(name).resolve(IMPORTED));
        this.folder = reused ? workbench.path(name) : workbench.cleared(name);
    }

    void measure(Optional<SmallRun.Peer> duke) throws IOException, InterruptedException, SQLException {
        try (var services = new Services(folder)) {
            boolean imports = !Files.exists(folder.resolve(IMPORTED));
            var memory = new Memory(services, table);
            try {
                if (imports) {
                    importAll(services);
                    memory.afterImport(Files.size(file.records()));
                }
                if (chosen.contains(Measure.BUILD) || !Files.exists(folder.resolve(BUILT))) {
                    buildAll(services, duke);
                }
                useCatalogue(services);
            } finally {
                memory.atEnd(imports && atFullSize);
            }
        }
        attempt(Measure.RESTART, () -> {
            try (var services = new Services(folder)) {
                buildChanges(services, ", just after a restart");
            }
        });
    }

    void growthFrom(SmallRun.Times small) {
        growth("import", Measure.IMPORT, small.size(), small.importing());
        growth("full build", Measure.BUILD, small.size(), small.building());
        growth("export", Measure.EXPORT, small.size(), small.exporting());
    }

    private void useCatalogue(Services services) throws IOException, InterruptedException, SQLException {
        services.awaitSearchIndex();
        attempt(Measure.ACCURACY, () -> Accuracy.measure(services, file, "", table));
        attempt(Measure.INCREMENTAL, () -> buildChanges(services, ""));
        attempt(Measure.LATENCY, () -> new Latency(services, table, atFullSize).measure(file, workbench));
        attempt(Measure.EXPORT, () -> export(services));
        attempt(Measure.APPROVE, () -> {
            new BulkApproval(services.api(), table).measure(file);
            services.build(false); // Or the next timed build would have these merges to revise, beside its changes.
        });
    }

    private void attempt(Measure measure, Table.Step step) throws InterruptedException {
        if (chosen.contains(measure)) {
            table.attempt(measure.toString(), step);
        }
    }

    private void importAll(Services services) throws IOException, InterruptedException, SQLException {
        double copy = PlainCopy.seconds(services, file);
        ProcessorTime used = services.countProcessorTime();
        double taken = services.importFile(file.records(), file.size());
        Files.createFile(folder.resolve(IMPORTED));
        seconds.put(Measure.IMPORT, taken);
        String measure = text("import of %,d until every service has it", file.size());
        double rate = file.size() / taken;
        table.row(
                measure,
                text("%,.0f records a second", rate),
                "",
                "8,000 a second",
                Verdict.of(rate >= 8000, atFullSize));
        table.row(
                "the same, beside a plain `COPY`",
                text("%.1f s", taken),
                text("%.1f times its %.1f s", taken / copy, copy),
                "8 times at most",
                Verdict.of(taken <= 8 * copy, atFullSize));
        table.row("processor time of the import", used.sinceStart());
        table.row("further wait until search has it all", text("%.1f s", services.awaitSearchIndex()));
    }

    private void buildAll(Services services, Optional<SmallRun.Peer> duke) throws IOException, InterruptedException {
        boolean repeated = Files.exists(folder.resolve(BUILT));
        ProcessorTime used = services.countProcessorTime();
        Services.Build build = services.build(true);
        Files.writeString(folder.resolve(BUILT), "");
        seconds.put(Measure.BUILD, build.seconds());
        table.row(
                text("full build of %,d%s", file.size(), repeated ? ", repeated" : ""),
                text(
                        "%.1f s; %,d pairs compared, %,d skipped, %,d proposals made",
                        build.seconds(),
                        build.count("pairs_compared"),
                        build.count("pairs_skipped"),
                        build.count("proposals_created")),
                "",
                "60 s",
                Verdict.of(build.seconds() <= 60, atFullSize));
        double rate = file.size() / build.seconds();
        duke.map(peer -> rate / peer.recordsPerSecond())
                .ifPresent(ratio -> table.row(
                        "the same, beside Duke",
                        text("%,.0f records a second", rate),
                        text("%.1f times its rate", ratio),
                        "10 times at least",
                        Verdict.of(ratio >= 10, atFullSize)));
        table.row("processor time of the build", used.sinceStart());
    }

    /** Each round changes other records, half by a new title and half by a new duplicate. Only the build is timed. */
    private void buildChanges(Services services, String when) throws IOException, InterruptedException, SQLException {
        Path counter = folder.resolve(ROUNDS);
        long round = Files.exists(counter) ? Long.parseLong(Files.readString(counter)) + 1 : 0;
        Files.writeString(counter, Long.toString(round));
        List<CatalogueRecord> changes =
                new Generator(workbench.vocabulary(), round).changes(file.read(round * CHANGES, CHANGES));
        services.importFile(GeneratedFile.write(workbench.path("changes.jsonl"), changes.stream()), CHANGES);
        Services.Build build = services.build(false);
        table.row(
                text("incremental build after %,d changes in %,d%s", CHANGES, file.size(), when),
                text("%.1f s; %,d proposals made", build.seconds(), build.count("proposals_created")),
                "",
                "5 s",
                Verdict.of(build.seconds() <= 5, atFullSize));
    }

    private void export(Services services) throws IOException, InterruptedException, SQLException {
        long expected =
                services.api().get(Service.FUSION, "/statistics", Stats.class).goldenRecords();
        double taken = Table.time(() -> {
            long lines = countLines(
                    services.api().download(Service.FUSION, "/export").body());
            if (lines != expected) {
                throw new IOException("The export has " + lines + " lines for " + expected + " golden records.");
            }
        });
        seconds.put(Measure.EXPORT, taken);
        table.row(
                text("export of %,d", expected),
                text("%.1f s", taken),
                "",
                "30 s",
                Verdict.of(taken <= 30, atFullSize));
    }

    private void growth(String step, Measure measure, int smallSize, double smallSeconds) {
        Double taken = seconds.get(measure);
        if (taken != null) {
            double allowed = 1.2 * file.size() / smallSize;
            table.row(
                    text("growth of the %s from %,d to %,d", step, smallSize, file.size()),
                    text("%.1f s to %.1f s", smallSeconds, taken),
                    text("%.1f times", taken / smallSeconds),
                    text("%.0f times at most", allowed),
                    Verdict.of(taken / smallSeconds <= allowed, atFullSize));
        }
    }

    private static long countLines(InputStream body) throws IOException {
        try (body) {
            long lines = 0;
            byte[] buffer = new byte[1 << 16];
            for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    lines += buffer[i] == '\n' ? 1 : 0;
                }
            }
            return lines;
        }
    }
}
