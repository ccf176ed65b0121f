package org.recension.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import org.recension.cli.ImportStep.Imported;
import org.recension.cli.client.Api;
import org.recension.cli.client.Imports;
import org.recension.formats.SafeCsvWriter;

/** Writes problems.csv: whatever the imports refused or repaired, and why one failed. */
final class ProblemsFile {
    private ProblemsFile() {}

    static void write(Path file, List<Imported> imports, Api api) throws IOException, InterruptedException {
        WholeFile.write(file, out -> {
            var csv = new SafeCsvWriter(new OutputStreamWriter(out, UTF_8));
            csv.row("file", "row", "cause", "raw", "place", "outcome", "error");
            for (Imported imported : imports) {
                Path input = imported.file().path();
                new Imports(api)
                        .forEachProblem(
                                imported.result(),
                                problem -> csv.row(
                                        input,
                                        problem.row(),
                                        problem.cause(),
                                        problem.raw(),
                                        problem.place(),
                                        problem.refused() ? "refused" : "kept",
                                        problem.error()));
                if (imported.failed()) {
                    csv.row(
                            input,
                            null,
                            imported.result().resolution(),
                            null,
                            null,
                            "failed",
                            imported.result().error());
                }
            }
            csv.flush();
        });
    }
}
