package org.recension.candidate.proposals;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.recension.candidate.aliases.Usage;
import org.recension.candidate.catalogue.Entities;
import org.recension.candidate.finding.Finding;
import org.recension.candidate.grouping.EntityKeys;
import org.recension.candidate.matching.RuleSet;
import org.recension.model.decisions.Evidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.ProposalStatus;
import org.recension.model.events.Event;
import org.recension.model.events.EventType;
import org.recension.runtime.db.Sql;
import org.recension.runtime.db.Transactions;
import org.recension.runtime.events.Outbox;

/** Stores and publishes those of a build's findings that are news. */
@Singleton
public class Proposer {
    private final Sql sql;
    private final Transactions transactions;
    private final Outbox outbox;
    private final Entities entities;
    private final Statuses statuses;
    private final Counter groupsCreated;
    private final Counter candidatesCreated;

    /** A finding under the id of its proposal, with its evidence worked out. */
    public record Draft(UUID id, Finding finding, List<Evidence> evidence) {}

    /**
     * @param standing the ids of the findings that may be open, whether or not they are yet
     * @param news the findings that were never proposed, or were withdrawn and hold again
     */
    public record Sifted(List<UUID> standing, List<Draft> news) {}

    Proposer(
            Sql sql,
            Transactions transactions,
            Outbox outbox,
            Entities entities,
            Statuses statuses,
            MeterRegistry meters) {
        this.sql = sql;
        this.transactions = transactions;
        this.outbox = outbox;
        this.entities = entities;
        this.statuses = statuses;
        this.groupsCreated = Counter.builder("authority.material.groups.created")
                .description("Proposals of records, works and files that builds have made")
                .register(meters);
        this.candidatesCreated = Counter.builder("authority.agent.candidates.created")
                .description("Proposals of aliases that builds have made")
                .register(meters);
    }

    /** Writes nothing and takes no lock. A decision that comes after it notes its members for the next build. */
    public Sifted sift(List<Finding> findings, RuleSet rules) {
        var byFingerprint = new LinkedHashMap<UUID, Finding>();
        findings.forEach(
                finding -> byFingerprint.put(Statuses.fingerprint(finding.kind(), finding.memberIds()), finding));
        statuses.settledAmong(byFingerprint.keySet()).forEach(byFingerprint::remove);
        var byId = new LinkedHashMap<UUID, Finding>();
        byFingerprint.values().forEach(finding -> byId.put(finding.proposalId(rules), finding));
        List<UUID> standing = List.copyOf(byId.keySet());
        known(standing).forEach(byId::remove);
        var news = new ArrayList<Draft>();
        byId.forEach((id, finding) ->
                news.add(new Draft(id, finding, finding.evidence().get())));
        return new Sifted(standing, news);
    }

    /** In the caller's transaction. A draft whose member has changed since the build read it is left to the next build. */
    public void propose(List<Draft> drafts, RuleSet rules, Map<UUID, Usage> usage, UUID jobId) {
        if (drafts.isEmpty()) {
            return;
        }
        sql.lock(Withdrawals.LOCK);
        Set<UUID> decidedMeanwhile = known(drafts.stream().map(Draft::id).toList());
        Map<UUID, Entities.Body> bodies = entities.bodies(drafts.stream()
                .flatMap(draft -> draft.finding().memberIds().stream())
                .collect(Collectors.toSet()));
        List<Draft> current = drafts.stream()
                .filter(draft -> !decidedMeanwhile.contains(draft.id()))
                .filter(draft -> draft.finding().members().stream().allMatch(member -> {
                    Entities.Body body = bodies.get(member.id());
                    return body != null && body.version() == member.version();
                }))
                .toList();
        store(current, rules, jobId);
        // This goes first, so that whatever approval-service says of a proposal comes after it.
        outbox.publish(
                new Event.ProposalsUpdated(
                        current.stream().map(Proposer::opening).toList()),
                jobId.toString());
        var json = new ProposalJson(rules, bodies, usage);
        outbox.publishJson(
                EventType.PROPOSALS_CREATED, current.stream().map(json::of).toList(), jobId.toString());
        long aliases = current.stream()
                .filter(draft -> draft.finding().kind() == Kind.ALIAS)
                .count();
        transactions.afterCommit(() -> {
            candidatesCreated.increment((double) aliases);
            groupsCreated.increment((double) (current.size() - aliases));
        });
    }

    /** Between transactions, lets the other services catch up with what a job has proposed. */
    public void keepPace(UUID jobId) throws InterruptedException {
        outbox.keepPace(jobId.toString());
    }

    private static Event.StatusChange opening(Draft draft) {
        Finding finding = draft.finding();
        return new Event.StatusChange(
                draft.id(), ProposalStatus.OPEN, finding.kind(), finding.type(), finding.publicIds());
    }

    private Set<UUID> known(List<UUID> ids) {
        return new HashSet<>(sql.list(
                "select id from proposal where id = any(?::uuid[]) and status <> 'SUPERSEDED'",
                row -> row.uuid("id"),
                ids));
    }

    private void store(List<Draft> drafts, RuleSet rules, UUID jobId) {
        var revived = new HashSet<>(sql.list(
                "update proposal set status = 'OPEN', job_id = ? where id = any(?::uuid[]) returning id",
                row -> row.uuid("id"),
                jobId,
                drafts.stream().map(Draft::id).toList()));
        List<Draft> fresh =
                drafts.stream().filter(draft -> !revived.contains(draft.id())).toList();
        sql.copy(
                "proposal (id, job_id, kind, entity_type, confidence, status, rule, rule_version, master, members)",
                rows -> {
                    for (Draft draft : fresh) {
                        Finding finding = draft.finding();
                        rows.add(
                                draft.id(),
                                jobId,
                                finding.kind(),
                                finding.type(),
                                finding.confidence(),
                                ProposalStatus.OPEN,
                                finding.rule(),
                                rules,
                                EntityKeys.idOf(finding.master()),
                                finding.publicIds());
                    }
                });
        sql.copy("proposal_member (member, proposal_id)", rows -> {
            for (Draft draft : fresh) {
                draft.finding().members().forEach(member -> rows.add(member.id(), draft.id()));
            }
        });
    }
}
