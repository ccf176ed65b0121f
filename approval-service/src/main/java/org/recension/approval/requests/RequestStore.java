package org.recension.approval.requests;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.approval.bulk.BulkApprovals;
import org.recension.approval.decisions.Distinctions;
import org.recension.approval.decisions.Workflow;
import org.recension.approval.proposals.Actor;
import org.recension.approval.proposals.Arrivals;
import org.recension.approval.proposals.Draft;
import org.recension.approval.proposals.Ledger;
import org.recension.approval.proposals.Standing;
import org.recension.model.EntityId;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.ProposalStatus;

/** Turns checked merge requests into proposals, and approves them if asked to. One batch is one transaction. */
@Singleton
class RequestStore {
    private final Ledger ledger;
    private final Arrivals arrivals;
    private final Workflow workflow;
    private final Distinctions distinctions;
    private final BulkApprovals bulks;

    /** @param group all that would be one after the merge */
    record Checked(Asked asked, Draft draft, Set<EntityId> group) {}

    RequestStore(Ledger ledger, Arrivals arrivals, Workflow workflow, Distinctions distinctions, BulkApprovals bulks) {
        this.ledger = ledger;
        this.arrivals = arrivals;
        this.workflow = workflow;
        this.distinctions = distinctions;
        this.bulks = bulks;
    }

    /** The answer to a request that a person's decision has settled, which asking again must not overturn. */
    static Optional<LineResult> settled(Asked asked, @Nullable Standing known) {
        if (known == null) {
            return Optional.empty();
        } else if (known.inForce()) {
            return Optional.of(LineResult.accepted(asked.line(), known.id(), known.status()));
        } else if (known.undoing() || known.status() == ProposalStatus.UNDONE) {
            return Optional.of(LineResult.refused(asked.line(), Refusals.undone(known.id())));
        } else if (known.status() == ProposalStatus.REJECTED) {
            return Optional.of(LineResult.refused(
                    asked.line(), Refusals.distinct(known.terms().memberIds(), known.id())));
        }
        return Optional.empty();
    }

    @Transactional
    List<LineResult> store(List<Checked> batch, Mode mode) {
        List<UUID> ids = batch.stream().map(one -> one.draft().id()).toList();
        Map<UUID, Standing> known = mode.dryRun() ? ledger.read(ids) : ledger.lock(ids);
        Map<EntityId, List<Distinction>> declared = declared(batch);
        var results = new ArrayList<LineResult>();
        var accepted = new LinkedHashMap<UUID, Checked>();
        for (Checked one : batch) {
            UUID id = one.draft().id();
            results.add(settled(one.asked(), known.get(id))
                    .or(() -> contradicted(one, declared))
                    .orElseGet(() -> {
                        accepted.putIfAbsent(id, one);
                        ProposalStatus status = mode.approve() ? ProposalStatus.APPROVED : ProposalStatus.OPEN;
                        return LineResult.accepted(one.asked().line(), id, mode.dryRun() ? null : status);
                    }));
        }
        if (!mode.dryRun()) {
            write(List.copyOf(accepted.values()), known, mode);
        }
        return results;
    }

    private Map<EntityId, List<Distinction>> declared(List<Checked> batch) {
        var byMember = new HashMap<EntityId, List<Distinction>>();
        for (Distinction distinction : distinctions.naming(
                batch.stream().flatMap(one -> one.group().stream()).toList())) {
            distinction.addTo(byMember);
        }
        return byMember;
    }

    private static Optional<LineResult> contradicted(Checked one, Map<EntityId, List<Distinction>> declared) {
        return one.group().stream()
                .flatMap(id -> declared.getOrDefault(id, List.of()).stream())
                .filter(distinction -> distinction.kind() == one.draft().kind()
                        && distinction.entityType() == one.draft().entityType()
                        && !distinction.pairWithin(one.group()).isEmpty())
                .findFirst()
                .map(distinction -> LineResult.refused(
                        one.asked().line(),
                        Refusals.distinct(distinction.pairWithin(one.group()), distinction.proposalId())));
    }

    /** Neighbouring lines with one note are written together, so that decisions keep the order of the file. */
    private void write(List<Checked> accepted, Map<UUID, Standing> known, Mode mode) {
        for (int start = 0, end = 0; start < accepted.size(); start = end) {
            Actor actor = accepted.get(start).asked().actor();
            var fresh = new ArrayList<Draft>();
            var open = new ArrayList<Standing>();
            while (end < accepted.size() && accepted.get(end).asked().actor().equals(actor)) {
                Draft draft = accepted.get(end++).draft();
                Standing old = known.get(draft.id());
                if (old == null) {
                    fresh.add(draft);
                    open.add(draft.standing());
                } else {
                    open.add(isCurrent(old, draft) ? old : arrivals.renew(old, draft, actor));
                }
            }
            arrivals.request(fresh, actor);
            if (mode.approve()) {
                workflow.approveAsProposed(open, null, mode.bulkId(), actor);
            }
        }
        UUID bulkId = mode.bulkId();
        if (bulkId != null && !accepted.isEmpty()) {
            bulks.addRequests(bulkId, accepted.size(), accepted.get(0).asked().actor());
        }
    }

    private static boolean isCurrent(Standing old, Draft draft) {
        List<Merge.Member> now = draft.members().stream()
                .map(member -> new Found(member, List.of()).toMerge(true))
                .toList();
        return old.status() == ProposalStatus.OPEN && old.terms().members().equals(now);
    }
}
