package org.recension.bench.lookups;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.recension.bench.scale.OwnStack;
import org.recension.cli.stack.DataFolder;
import org.recension.cli.stack.Installation;
import org.recension.cli.stack.Stack;
import org.recension.embedded.Folders;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts a stack, registers the names in it and in a table with pg_trgm, and asks both the same questions. */
@Command(name = "lookups", mixinStandardHelpOptions = true, description = "Measures POST /match beside pg_trgm.")
public final class Main implements Callable<Integer> {
    private static final int BATCH = 100;

    @Parameters(paramLabel = "DATA", description = "The data folder, or its names folder.")
    private Path data = Path.of("");

    @Option(names = "--names", description = "Register only this many names.")
    private int mostNames = Integer.MAX_VALUE;

    @Option(names = "--lookups", description = "Look-ups to a row of the table (default: ${DEFAULT-VALUE}).")
    private int lookups = 6000;

    @Option(names = "--warm-up", description = "Unmeasured requests to the service first (default: ${DEFAULT-VALUE}).")
    private int warmUp = 30_000;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }

    @Override
    public Integer call() throws Exception {
        Path file = (Files.isDirectory(data.resolve("names")) ? data.resolve("names") : data).resolve("people.txt.gz");
        if (!Files.exists(file) || Math.min(mostNames, Math.min(lookups, warmUp)) < 1) {
            System.err.println("This needs " + file + ", and numbers above zero.");
            return 2;
        }
        if (!OwnStack.canStart()) {
            return 2;
        }
        List<String> names = read(file);
        Path folder = Files.createTempDirectory("recension-lookups");
        DataFolder catalogue = DataFolder.at(folder);
        try (Stack stack = Stack.start(Installation.current(), catalogue, 0)) {
            var service = new HttpLookup(
                    stack.endpoints().validation(), stack.endpoints().token());
            System.err.printf(Locale.ROOT, "Registering %,d names%n", names.size());
            service.register(names);
            TrigramLookup.register(catalogue, names);
            compare(names, () -> service, () -> new TrigramLookup(catalogue));
        } finally {
            Folders.deleteTree(folder);
        }
        return 0;
    }

    private void compare(List<String> names, Supplier<Lookup> service, Supplier<Lookup> trigrams)
            throws InterruptedException, ExecutionException {
        System.err.println("Warming up");
        Measurement.of(service, Question.about(names, warmUp, 0), 2, 1);
        Measurement.of(trigrams, Question.about(names, Math.min(warmUp, 500), 0), 2, 1);
        System.out.println("| look-up | clients | names a second | ratio | median, ms | p99, ms | found, % |\n"
                + "|---".repeat(7) + "|");
        for (int clients = 1; clients <= 2; clients++) {
            List<Question> questions = Question.about(names, lookups, clients);
            Measurement peer = Measurement.of(trigrams, questions, clients, 1);
            print("pg_trgm over JDBC", clients, peer, peer);
            print("POST /match, one name", clients, Measurement.of(service, questions, clients, 1), peer);
            print(
                    "POST /match, " + BATCH + " names",
                    clients,
                    Measurement.of(service, questions, clients, BATCH),
                    peer);
        }
    }

    private static void print(String label, int clients, Measurement run, Measurement peer) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %,.0f | %.1f | %.2f | %.2f | %.1f |%n",
                label,
                clients,
                run.perSecond(),
                run.perSecond() / peer.perSecond(),
                run.medianMillis(),
                run.p99Millis(),
                run.found());
    }

    private List<String> read(Path file) throws IOException {
        try (var lines =
                new BufferedReader(new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8))) {
            return lines.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .limit(mostNames)
                    .toList();
        }
    }
}
