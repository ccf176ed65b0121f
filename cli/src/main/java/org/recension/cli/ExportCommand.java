package org.recension.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.recension.cli.client.Api;
import org.recension.formats.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the golden records, as they stand after the approved merges.")
final class ExportCommand implements Callable<Integer> {
    @Option(
            names = {"--to", "--format"},
            paramLabel = "FORMAT",
            description = ExportStep.FORMATS_HELP + " (default: jsonl).")
    private Format format = Format.JSONL;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write (default: standard output).")
    private @Nullable Path out;

    @Option(
            names = "--since",
            paramLabel = "WHEN",
            description = "Only what has changed since: a date, or the value that the last export told you to use.")
    private @Nullable String since;

    @Option(names = "--redirects", description = "Write the redirects from merged ids instead, as JSON Lines.")
    private boolean redirects;

    @Mixin
    private TargetOptions target;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (redirects && format != Format.JSONL) {
            throw new WrongCall("Redirects are always JSON Lines. Leave --to out.");
        } else if (since != null && !since.matches("\\d{4}-\\d\\d-\\d\\d(T.+)?")) {
            throw new WrongCall("--since takes a date such as 2026-01-31, or the value that the last export gave.");
        }
        String path = Api.with(
                redirects ? "/export/redirects" : ExportStep.path(ExportStep.writable(format)), "since", since);
        var terminal = new Terminal();
        try (Session session = target.open(terminal)) {
            WholeFile.Content export = stream -> ExportStep.copy(session.api(), path, stream)
                    .firstValue("Recension-Next-Since")
                    .ifPresent(next -> terminal.step("Done. For later changes, use --since " + next));
            if (out == null) {
                export.writeTo(new FileOutputStream(FileDescriptor.out));
            } else {
                WholeFile.write(out, export);
            }
        }
        return Exit.DONE;
    }
}
