package org.recension.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.recension.cli.ImportStep.Imported;
import org.recension.cli.client.Imports;
import org.recension.model.display.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "import",
        description = "Add files to a catalogue. Importing a file again changes only the rows that differ.")
final class ImportCommand implements Callable<Integer> {
    private static final int PROBLEMS_SHOWN = 20;

    @Mixin
    private InputOptions input;

    @Option(
            names = "--problems",
            paramLabel = "FILE",
            description = "Write all that was refused or repaired to this CSV file.")
    private @Nullable Path problems;

    @Mixin
    private TargetOptions target;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<InputFile> files = input.check();
        var terminal = new Terminal();
        try (Session session = target.openOrCreate(terminal)) {
            List<Imported> imports = ImportStep.run(files, input.forImport(), session.api(), terminal);
            if (problems != null) {
                ProblemsFile.write(problems, imports, session.api());
            }
            terminal.step("Done");
            for (Imported imported : imports) {
                ImportStep.summarise(imported);
                showProblems(imported.result());
            }
            return ImportStep.exitCode(imports);
        }
    }

    private static void showProblems(Imports.Import result) {
        List<Imports.Problem> shown =
                result.problems().stream().limit(PROBLEMS_SHOWN).toList();
        shown.forEach(problem -> Terminal.result(
                "  " + problem.place() + (problem.refused() ? ", refused: " : ", kept: ") + problem.cause()));
        if (result.problemCount() > shown.size()) {
            Terminal.result(
                    "  " + Words.count(result.problemCount(), "problem") + " in all; --problems FILE lists them.");
        }
    }
}
