package org.recension.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.recension.cli.client.Builds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        description = "Look for duplicates among what has changed, and propose merges. Nothing is merged.")
final class BuildCommand implements Callable<Integer> {
    @Option(names = "--rules", paramLabel = "VERSION", description = BuildStep.RULES_HELP)
    private BuildStep.@Nullable Rules rules;

    @Option(
            names = "--since",
            paramLabel = "DATE",
            description =
                    "Propose only around what changed on this day or later, such as 2026-01-31. The rest waits for a later build.")
    private @Nullable LocalDate since;

    @Option(names = "--full", description = "Look at everything again.")
    private boolean full;

    @Mixin
    private TargetOptions target;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var terminal = new Terminal();
        try (Session session = target.open(terminal)) {
            var params = new Builds.Params(rules == null ? null : rules.toString(), since, full ? true : null);
            Builds.Job job = BuildStep.run(session.api(), params, terminal);
            terminal.step("Done");
            Terminal.result("Build " + job.id() + " with rules " + job.ruleVersion());
            job.counts().forEach((name, count) -> Terminal.result("  " + name.replace('_', ' ') + ": " + count));
        }
        return Exit.DONE;
    }
}
