package org.recension.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.recension.cli.client.Api;
import org.recension.cli.client.Imports;
import org.recension.cli.client.RunStatus;
import org.recension.model.display.Words;

/** Imports files, and says what came of it. */
final class ImportStep {
    private ImportStep() {}

    /** One file's import, once it has ended. */
    record Imported(InputFile file, Imports.Import result) {
        boolean failed() {
            return result.status() == RunStatus.FAILED;
        }
    }

    /** Stops after a file whose import fails. */
    static List<Imported> run(List<InputFile> files, Imports.Options options, Api api, Terminal terminal)
            throws IOException, InterruptedException {
        var done = new ArrayList<Imported>();
        for (InputFile file : files) {
            String doing = "Importing " + file.path();
            terminal.step(doing);
            var imported = new Imported(
                    file,
                    new Imports(api)
                            .run(
                                    file.path(),
                                    file.name(),
                                    options,
                                    state -> terminal.progress(doing + ": "
                                            + Words.count(state.counts().read(), "row"))));
            done.add(imported);
            if (imported.failed()) {
                break;
            }
        }
        return done;
    }

    static void summarise(Imported imported) {
        Imports.Import result = imported.result();
        Imports.Counts counts = result.counts();
        Terminal.result(String.format(
                Locale.ROOT,
                "%s (%s, %s): %,d created, %,d updated, %,d unchanged, %,d refused%s",
                imported.file().path(),
                result.format(),
                result.encoding(),
                counts.created(),
                counts.updated(),
                counts.unchanged(),
                counts.refused(),
                result.problemCount() == 0 ? "" : "; " + Words.count(result.problemCount(), "problem")));
        if (!result.unknownColumns().isEmpty()) {
            Terminal.result(
                    "  Columns not understood, and kept in extra: " + String.join(", ", result.unknownColumns()));
        }
    }

    /** @throws IOException naming the cause, if an import failed */
    static int exitCode(List<Imported> imports) throws IOException {
        for (Imported imported : imports) {
            if (imported.failed()) {
                throw new IOException(
                        imported.file().path() + ": " + imported.result().resolution());
            }
        }
        return imports.stream().anyMatch(imported -> imported.result().counts().refused() > 0)
                ? Exit.SOME_REFUSED
                : Exit.DONE;
    }
}
