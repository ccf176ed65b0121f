package org.recension.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.recension.cli.client.Builds;
import org.recension.cli.client.Proposals;
import org.recension.cli.report.Tally;
import org.recension.cli.report.Totals;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.ProposalStatus;
import org.recension.model.display.Words;

/** What {@code dedupe} says on standard output about the catalogue. */
final class Summary {
    private Summary() {}

    static void print(Totals totals, Builds.Job job, Tally tally, Proposals.Outcome outcome, boolean reviewing) {
        Terminal.result(
                Words.count(tally.total(), "proposal") + " open or merged, under rules " + totals.ruleVersion());
        for (Kind kind : Kind.values()) {
            long certain = tally.of(kind, Confidence.CERTAIN);
            long likely = tally.of(kind, Confidence.LIKELY);
            if (certain + likely > 0) {
                Terminal.result("  " + kind.label() + ": " + Words.number(certain) + " certain, " + Words.number(likely)
                        + " likely");
            }
        }
        mention(
                count(job, "clashes"),
                "identifier",
                "shared by different items, such as the volumes of a set (see Operations, with --review)");
        mention(count(job, "pairs_skipped"), "pair", "not compared, because very many records look alike");
        mention(
                totals.problems(),
                "problem",
                "in problems.csv, of which " + Words.number(totals.refused()) + " kept a row out");
        mention(outcome.failed(), "merge", "failed (see the queue, with --review)");
        Terminal.result(Words.count(totals.sourceRecords(), "record") + " in, "
                + Words.count(totals.goldenRecords(), "golden record") + " out");
        mention(
                tally.of(ProposalStatus.OPEN),
                "proposal",
                reviewing ? "open: sign in to decide" : "open: decide with --review, or merge with --approve all");
    }

    private static long count(Builds.Job job, String name) {
        JsonNode count = job.counts().get(name);
        return count == null ? 0 : count.asLong();
    }

    private static void mention(long count, String noun, String rest) {
        if (count > 0) {
            Terminal.result(Words.count(count, noun) + " " + rest);
        }
    }
}
