package org.recension.bench.scale;

import static org.recension.bench.scale.Table.text;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.recension.bench.catalogue.GeneratedFile;
import org.recension.bench.catalogue.Generator;
import org.recension.bench.catalogue.Generator.Crowd;
import org.recension.bench.scale.Table.Verdict;

/**
 * Builds after importing distinct books that all bear one title, or one ISBN, each kind on a stack of its own: first a fifth of the number, then all, under
 * another value. Quadratic work would grow 25 times and linear work 5 times; the line is drawn at 10, for time and for
 * pairs compared. The job must count what it skipped, or the clash. Those two counts are of the whole stack, so a crowd's own are
 * what its build added.
 */
record Crowds(Workbench workbench, int size, Table table) {
    private static final int FULL_SIZE = 50_000;
    private static final int STEP = 5;
    private static final int MOST_GROWTH = 10;

    void measure() throws IOException, InterruptedException, SQLException {
        var generator = new Generator(workbench.vocabulary(), workbench.seed());
        for (Crowd crowd : Crowd.values()) {
            try (var services = new Services(workbench.cleared("stack-crowds"))) {
                Services.Build few = build(services, generator, crowd, size / STEP);
                Services.Build all = build(services, generator, crowd, size);
                double growth = all.seconds() / few.seconds();
                long compared = all.count("pairs_compared");
                long skipped = all.count("pairs_skipped") - few.count("pairs_skipped");
                long clashes = all.count("clashes") - few.count("clashes");
                boolean linear =
                        growth <= MOST_GROWTH && compared <= MOST_GROWTH * Math.max(size, few.count("pairs_compared"));
                table.row(
                        text("build of %,d records with one %s", size, crowd == Crowd.TITLE ? "title" : "ISBN"),
                        text(
                                "%.1f s; %,d pairs compared, %,d skipped, %,d clashes",
                                all.seconds(), compared, skipped, clashes),
                        text("%.1f times the %.1f s of %,d", growth, few.seconds(), size / STEP),
                        "not quadratic; skips reported",
                        Verdict.of(linear && skipped + clashes > 0, size >= FULL_SIZE));
            }
        }
    }

    private Services.Build build(Services services, Generator generator, Crowd crowd, int count)
            throws IOException, InterruptedException, SQLException {
        Path file = GeneratedFile.write(workbench.path("crowd.jsonl"), generator.crowd(crowd, count));
        services.importFile(file, count);
        return services.build(false);
    }
}
