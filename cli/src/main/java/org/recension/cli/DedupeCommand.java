package org.recension.cli;

import static org.recension.model.events.Service.FUSION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.recension.cli.ImportStep.Imported;
import org.recension.cli.client.Api;
import org.recension.cli.client.Builds;
import org.recension.cli.client.Proposals;
import org.recension.cli.report.Report;
import org.recension.cli.report.Totals;
import org.recension.cli.stack.DataFolder;
import org.recension.cli.stack.Installation;
import org.recension.cli.stack.Supervisor;
import org.recension.formats.Format;
import org.recension.model.decisions.Confidence;
import org.recension.model.display.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "dedupe",
        description = {
            "Find the duplicates in files, and merge them if you say so.",
            "Writes groups.csv (the proposals), golden.jsonl (the catalogue after the approved merges), problems.csv (what was refused or repaired) and report.html. Your files are not changed."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  recension dedupe books.csv",
            "  recension dedupe scopus.ris pubmed.nbib --approve certain --to ris",
            "  recension dedupe catalogue.mrc --review"
        })
final class DedupeCommand implements Callable<Integer> {
    /** Below this much input, the run is over before the optimising compiler has paid for itself. */
    private static final long BRIEF_BYTES = 20 << 20;

    private static final int GZIP_RATIO = 4;

    private enum Approve {
        CERTAIN,
        ALL
    }

    private record Stats(long sourceRecords, long goldenRecords) {}

    @Mixin
    private InputOptions input;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the results go (default: the first file's name and -dedupe).")
    private @Nullable Path out;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The folder that keeps the catalogue and its decisions between runs (default: OUT/catalogue).")
    private @Nullable Path data;

    @Option(names = "--rules", paramLabel = "VERSION", description = BuildStep.RULES_HELP)
    private BuildStep.@Nullable Rules rules;

    @Option(
            names = "--approve",
            paramLabel = "WHICH",
            description = "Merge the proposals that are certain, or all of them. Without it nothing is merged.")
    private @Nullable Approve approve;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "Also write the golden records as " + ExportStep.FORMATS_HELP
                    + ". With --approve they are written in the files' own format too.")
    private @Nullable Format to;

    @Option(names = "--review", description = "Leave the stack running, and print a link to its web pages.")
    private boolean review;

    private final Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Set<Format> formats = EnumSet.of(Format.JSONL, to == null ? Format.JSONL : ExportStep.writable(to));
        List<InputFile> files = input.check();
        var output = new OutputFolder(out == null ? Path.of(files.get(0).path().getFileName() + "-dedupe") : out);
        output.prepare(files);
        DataFolder folder = DataFolder.at(data == null ? output.root().resolve(DataOption.DEFAULT) : data);
        if (review && folder.running().isEmpty()) {
            return runAndLeaveUp(files, formats, output, folder);
        }
        try (Session session = Session.on(folder, installationFor(files), terminal)) {
            return run(session, files, formats, output, folder);
        }
    }

    /** The stack stays only if the run comes to its end. */
    private int runAndLeaveUp(List<InputFile> files, Set<Format> formats, OutputFolder output, DataFolder folder)
            throws IOException, InterruptedException {
        terminal.step("Starting the stack on " + folder.root());
        Session session = Session.with(Supervisor.detach(Installation.current(), folder, 0));
        Thread stop = Supervisor.stopOnExit(folder);
        int exitCode = run(session, files, formats, output, folder);
        Runtime.getRuntime().removeShutdownHook(stop);
        return exitCode;
    }

    private int run(Session session, List<InputFile> files, Set<Format> formats, OutputFolder output, DataFolder folder)
            throws IOException, InterruptedException {
        Api api = session.api();
        List<Imported> imports = ImportStep.run(files, input.forImport(), api, terminal);
        output.writeProblems(imports, api);
        int exitCode = ImportStep.exitCode(imports);
        Builds.Job job =
                BuildStep.run(api, new Builds.Params(rules == null ? null : rules.toString(), null, null), terminal);
        Proposals.Outcome outcome = approve == null ? new Proposals.Outcome(0, 0) : approve(approve, api);

        terminal.step("Writing " + output.root());
        if (approve != null) {
            imports.stream()
                    .map(imported -> imported.result().format())
                    .filter(Objects::nonNull)
                    .map(Format::fromString)
                    .filter(Format::isWritable)
                    .forEach(formats::add);
        }
        for (Format format : formats) {
            output.writeGolden(format, api);
        }
        Stats stats = api.get(FUSION, "/statistics", Stats.class);
        var totals = new Totals(
                files.stream().map(InputFile::name).toList(),
                String.valueOf(job.ruleVersion()),
                stats.sourceRecords(),
                stats.goldenRecords(),
                imports.stream()
                        .mapToLong(imported -> imported.result().counts().refused())
                        .sum(),
                imports.stream()
                        .mapToLong(imported -> imported.result().problemCount())
                        .sum());
        var report = new Report(totals);
        output.writeGroups(report, api);
        terminal.step("Done");

        imports.forEach(ImportStep::summarise);
        Summary.print(totals, job, report.tally(), outcome, review);
        Terminal.result("Wrote " + String.join(", ", OutputFolder.names(formats)) + " to " + output.root());
        if (review) {
            UpCommand.invite(session.endpoints(), folder);
        }
        return exitCode;
    }

    private Proposals.Outcome approve(Approve which, Api api) throws IOException, InterruptedException {
        terminal.step("Merging");
        return new Proposals(api)
                .approve(
                        which == Approve.CERTAIN ? Confidence.CERTAIN : null,
                        "recension dedupe --approve " + which.name().toLowerCase(Locale.ROOT),
                        left -> terminal.progress("Merging: " + Words.number(left) + " to go"));
    }

    private static Installation installationFor(List<InputFile> files) throws IOException {
        long bytes = 0;
        for (InputFile file : files) {
            bytes += Files.size(file.path()) * (file.name().endsWith(".gz") ? GZIP_RATIO : 1);
        }
        return bytes < BRIEF_BYTES ? Installation.current().forBriefRun() : Installation.current();
    }
}
