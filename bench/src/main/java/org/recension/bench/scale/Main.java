package org.recension.bench.scale;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.recension.cli.stack.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Generates two catalogues and times their way through the embedded stack. Every figure is one run's elapsed time, and
 * generating is not timed. Exits with 1 if a step failed, and with 0 otherwise, whether or not the targets were met.
 */
@Command(
        name = "scale",
        mixinStandardHelpOptions = true,
        description = "Measures the services on large generated catalogues, and prints a Markdown table.")
public final class Main implements Callable<Integer> {
    private static final int LEAST_SIZE = 2000;
    private static final Set<Measure> OF_LARGE = EnumSet.range(Measure.IMPORT, Measure.RESTART);

    @Parameters(paramLabel = "DATA", description = "The folder with books, articles and names.")
    private Path data = Path.of("");

    @Option(names = "--work", description = "Keeps catalogues and stacks between runs (default: target/scale).")
    private Path work = Installation.current().home().resolve("target/scale");

    @Option(names = "--small", description = "Records of the smaller catalogue (default: ${DEFAULT-VALUE}).")
    private int small = 100_000;

    @Option(names = "--large", description = "Records of the larger catalogue (default: ${DEFAULT-VALUE}).")
    private int large = 1_000_000;

    @Option(names = "--crowd", description = "Records with one title or ISBN (default: ${DEFAULT-VALUE}).")
    private int crowd = 50_000;

    @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "MEASURE",
            description = "Some of ${COMPLETION-CANDIDATES}. Without IMPORT, the kept stack is used again. GROWTH"
                    + " compares those of IMPORT, BUILD and EXPORT that are chosen with it.")
    private List<Measure> only = new ArrayList<>();

    @Option(names = "--prepare", description = "Only generate the catalogues.")
    private boolean prepare;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, SQLException {
        if (Stream.of(small, large, crowd).anyMatch(size -> size < LEAST_SIZE)) {
            System.err.println("Sizes must be " + LEAST_SIZE + " or more.");
            return CommandLine.ExitCode.USAGE;
        }
        if (!OwnStack.canStart()) {
            return CommandLine.ExitCode.USAGE;
        }
        var workbench = new Workbench(data, work, seed);
        if (prepare) {
            System.out.println(workbench.catalogue(small).records());
            System.out.println(workbench.catalogue(large).records());
            return 0;
        }
        System.out.printf(
                "Seed %s, %s processors, Java %s.%n%n",
                seed, Runtime.getRuntime().availableProcessors(), Runtime.version());
        var table = new Table(System.out);
        measure(only.isEmpty() ? EnumSet.allOf(Measure.class) : EnumSet.copyOf(only), workbench, table);
        return table.hasFailures() ? 1 : 0;
    }

    private void measure(Set<Measure> chosen, Workbench workbench, Table table)
            throws IOException, InterruptedException, SQLException {
        if (chosen.contains(Measure.DEDUPE)) {
            new Dedupe(workbench, table).measure();
        }
        Optional<SmallRun.Peer> duke = chosen.contains(Measure.DUKE)
                ? Optional.of(smallRun(workbench, table).duke())
                : Optional.empty();
        String dukeAccuracy = duke.map(peer -> "Duke, untuned: " + Accuracy.describe(peer.score()))
                .orElse("");
        Optional<SmallRun.Times> times = chosen.contains(Measure.GROWTH)
                ? Optional.of(smallRun(workbench, table).times(dukeAccuracy))
                : Optional.empty();
        if (!Collections.disjoint(chosen, OF_LARGE)) {
            var run = new LargeRun(workbench, workbench.catalogue(large), chosen, table);
            table.attempt("the larger catalogue", () -> run.measure(duke));
            times.ifPresent(run::growthFrom);
        }
        if (chosen.contains(Measure.CROWDS)) {
            table.attempt("crowds", new Crowds(workbench, crowd, table)::measure);
        }
    }

    private SmallRun smallRun(Workbench workbench, Table table) throws IOException {
        return new SmallRun(workbench, workbench.catalogue(small), table);
    }
}
