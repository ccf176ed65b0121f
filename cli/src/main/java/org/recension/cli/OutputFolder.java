package org.recension.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.recension.cli.ImportStep.Imported;
import org.recension.cli.client.Api;
import org.recension.cli.client.Proposals;
import org.recension.cli.report.Report;
import org.recension.formats.Format;
import org.recension.formats.SafeCsvWriter;

/** The files that {@code dedupe} leaves in {@code --out}. */
record OutputFolder(Path root) {
    private static final String GROUPS = "groups.csv";
    private static final String PROBLEMS = "problems.csv";
    private static final String REPORT = "report.html";

    /** Makes the folder, unless a result would then overwrite an input. */
    void prepare(List<InputFile> inputs) throws IOException {
        if (Files.isRegularFile(root)) {
            throw new WrongCall(root + " is a file. Give --out a folder.");
        }
        List<String> names = Stream.concat(
                        Stream.of(GROUPS, PROBLEMS, REPORT),
                        Format.writable().stream().map(OutputFolder::golden))
                .toList();
        for (InputFile input : inputs) {
            for (String name : names) {
                if (Files.exists(root.resolve(name)) && Files.isSameFile(root.resolve(name), input.path())) {
                    throw new WrongCall("The results would overwrite " + input.path() + ". Choose another --out.");
                }
            }
        }
        Files.createDirectories(root);
    }

    static String golden(Format format) {
        return "golden." + format.extension();
    }

    static List<String> names(Collection<Format> formats) {
        return Stream.of(Stream.of(GROUPS), formats.stream().map(OutputFolder::golden), Stream.of(PROBLEMS, REPORT))
                .flatMap(part -> part)
                .toList();
    }

    void writeProblems(List<Imported> imports, Api api) throws IOException, InterruptedException {
        ProblemsFile.write(root.resolve(PROBLEMS), imports, api);
    }

    void writeGolden(Format format, Api api) throws IOException, InterruptedException {
        WholeFile.write(root.resolve(golden(format)), out -> ExportStep.copy(api, ExportStep.path(format), out));
    }

    /** One pass over the proposals serves the table and the report. */
    void writeGroups(Report report, Api api) throws IOException, InterruptedException {
        WholeFile.write(root.resolve(GROUPS), out -> {
            var csv = new SafeCsvWriter(new OutputStreamWriter(out, UTF_8));
            var groups = new GroupsFile(csv);
            new Proposals(api).forEachStanding(standing -> {
                groups.add(standing);
                report.add(standing);
            });
            csv.flush();
        });
        WholeFile.write(root.resolve(REPORT), out -> {
            var html = new OutputStreamWriter(out, UTF_8);
            report.write(html);
            html.flush();
        });
    }
}
