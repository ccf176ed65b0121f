package org.recension.approval.pages.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.recension.approval.clients.Services;
import org.recension.approval.pages.frame.Fetched;
import org.recension.approval.pages.frame.Link;
import org.recension.approval.pages.imports.Build;
import org.recension.approval.pages.imports.Import;
import org.recension.approval.proposals.Counts;
import org.recension.approval.proposals.ProposalFilter;
import org.recension.approval.proposals.Proposals;
import org.recension.approval.statistics.Statistics;
import org.recension.model.access.Role;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.ProposalStatus;
import org.recension.model.display.BarChart;
import org.recension.model.display.Words;
import org.recension.runtime.access.Caller;
import org.recension.runtime.access.Roles;

/** Counts and charts. */
@Path("/ui")
@RolesAllowed(Roles.READER)
@Produces(MediaType.TEXT_HTML)
@Blocking
public class OverviewPage {
    private static final int DAYS = 14;
    private static final int MOST_RULES = 12;

    /** The size of the catalogue, as fusion-service gives it. */
    record Size(long sourceRecords, long goldenRecords) {}

    record Figures(Fetched<Size> size, long open, long approved, long rejected) {}

    @CheckedTemplate(basePath = "overview")
    static final class Templates {
        static native TemplateInstance overview(
                List<String> failures, NextStep next, Figures figures, BarChart open, BarChart rules, Days days);

        static native TemplateInstance welcome();
    }

    private final Proposals proposals;
    private final Statistics statistics;
    private final Services services;
    private final Caller caller;

    OverviewPage(Proposals proposals, Statistics statistics, Services services, Caller caller) {
        this.proposals = proposals;
        this.statistics = statistics;
        this.services = services;
        this.caller = caller;
    }

    @GET
    public TemplateInstance show() {
        Counts all = proposals.counts(ProposalFilter.ALL);
        Counts open = proposals.counts(ProposalFilter.ALL.withStatus(ProposalStatus.OPEN));
        Fetched<Size> size = Fetched.from(() -> services.brief().fusion().get("/statistics", Size.class));
        Fetched<List<Import>> imports = Import.latest(services, 1);
        Fetched<List<Build>> builds = Build.latest(services);
        List<String> failures = Stream.of(imports.failure(), builds.failure(), size.failure())
                .filter(Objects::nonNull)
                .toList();
        boolean empty = size.or(new Size(0, 0)).sourceRecords() == 0
                && imports.or(List.of()).isEmpty()
                && all.total() == 0;
        if (empty && failures.isEmpty()) {
            return Templates.welcome();
        }
        return Templates.overview(
                failures,
                NextStep.of(open, imports.or(List.of()), builds, caller.mayActAs(Role.REVIEWER)),
                new Figures(
                        size,
                        open.total(),
                        count(all, ProposalStatus.APPROVED) + count(all, ProposalStatus.APPLIED),
                        count(all, ProposalStatus.REJECTED)),
                byLayer(open),
                byRule(),
                Days.of(statistics.days(DAYS)));
    }

    private static long count(Counts counts, ProposalStatus status) {
        return counts.status().getOrDefault(status.name(), 0L);
    }

    private static BarChart byLayer(Counts open) {
        var chart = new BarChart();
        for (Kind kind : Kind.values()) {
            for (Confidence confidence : Confidence.values()) {
                long count = open.items().stream()
                        .filter(tally -> tally.kind() == kind && tally.confidence() == confidence)
                        .mapToLong(Counts.Tally::count)
                        .sum();
                if (count > 0) {
                    chart.add(
                            Words.label(kind.label()) + ", " + confidence.label(),
                            (double) count / open.total(),
                            Words.number(count),
                            new Link("/ui/queue")
                                    .with("kind", kind)
                                    .with("confidence", confidence)
                                    .address());
                }
            }
        }
        return chart;
    }

    private BarChart byRule() {
        var chart = new BarChart();
        statistics.rules().stream()
                .filter(rule -> rule.approvalRate() != null)
                .limit(MOST_RULES)
                .forEach(rule -> {
                    long decided = rule.approved() + rule.rejected() + rule.undone();
                    double rate = (double) rule.approved() / decided;
                    chart.add(
                            rule.rule() + " (" + rule.ruleVersion() + ")",
                            rate,
                            100 * rule.approved() / decided + "% of " + Words.number(decided),
                            null);
                });
        return chart;
    }
}
