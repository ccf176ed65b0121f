package org.recension.approval.proposals;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.recension.model.Json;
import org.recension.model.Verbatim;
import org.recension.model.decisions.Proposal;
import org.recension.model.decisions.ProposalStatus;
import org.recension.model.events.Event;
import org.recension.model.events.Service;
import org.recension.runtime.db.Sql;

/** Stores new proposals, and follows a build that withdraws one or makes it again. A decision outranks both. */
@Singleton
public class Arrivals {
    private static final Actor BUILD = Actor.service(Service.CANDIDATE, null);

    private final Sql sql;
    private final Ledger ledger;

    Arrivals(Sql sql, Ledger ledger) {
        this.sql = sql;
        this.ledger = ledger;
    }

    /** Stores and announces requested proposals, which the caller has seen under the ledger's lock not to exist. */
    public void request(List<Draft> drafts, Actor actor) {
        insert(drafts, actor);
        ledger.announce(drafts.stream().map(Draft::standing).toList());
    }

    /** Opens a requested proposal again, on its members as they are now. The caller holds the ledger's lock. */
    public Standing renew(Standing old, Draft draft, Actor actor) {
        sql.update(
                "update proposal set terms = ?, sources = ? where id = ?",
                Json.write(draft.terms()),
                draft.sources(),
                old.id());
        sql.update("delete from proposal_content where id = ?", old.id());
        sql.update(
                "delete from proposal_member where member = any(?::text[]) and proposal_id = ?",
                old.terms().memberIds(),
                old.id());
        insertContent(List.of(draft));
        ledger.write(List.of(new Ledger.Step(old, old.opened(), Action.PROPOSED, actor)));
        return ledger.lock(old.id());
    }

    void on(@Observes Event.ProposalsCreated event) {
        var arrived = new LinkedHashMap<UUID, Verbatim<Proposal>>();
        event.items().forEach(proposal -> arrived.put(proposal.value().id(), proposal));
        Map<UUID, Standing> known = ledger.lock(arrived.keySet());
        arrived.keySet().removeAll(known.keySet());
        insert(arrived.values().stream().map(Draft::of).toList(), BUILD);

        var steps = new ArrayList<Ledger.Step>();
        var decided = new ArrayList<Standing>();
        for (Standing standing : known.values()) {
            if (standing.status() == ProposalStatus.SUPERSEDED) {
                steps.add(new Ledger.Step(standing, standing.opened(), Action.PROPOSED, BUILD));
            } else if (standing.status() != ProposalStatus.OPEN) {
                decided.add(standing);
            }
        }
        ledger.write(steps);
        ledger.announce(decided); // The others take a proposal that comes again to be open.
    }

    void on(@Observes Event.ProposalsWithdrawn event) {
        Map<UUID, Standing> known = ledger.lock(
                event.items().stream().map(Event.Withdrawal::proposalId).toList());
        var steps = new ArrayList<Ledger.Step>();
        var staleButClosed = new ArrayList<UUID>();
        for (Event.Withdrawal withdrawal : event.items()) {
            Standing standing = known.remove(withdrawal.proposalId());
            if (standing != null && standing.status() == ProposalStatus.OPEN) {
                steps.add(new Ledger.Step(
                        standing,
                        standing.superseded(withdrawal.stale(), withdrawal.reason()),
                        Action.SUPERSEDED,
                        Actor.service(Service.CANDIDATE, withdrawal.reason())));
            } else if (standing != null && withdrawal.stale()) {
                staleButClosed.add(standing.id());
            }
        }
        ledger.write(steps);
        sql.update("update proposal set stale = true where id = any(?::uuid[])", staleButClosed);
    }

    private void insert(List<Draft> drafts, Actor actor) {
        if (drafts.isEmpty()) {
            return;
        }
        sql.copy(
                "proposal (id, kind, entity_type, confidence, rule, rule_version, sources, terms)",
                rows -> drafts.forEach(draft -> rows.add(
                        draft.id(),
                        draft.kind(),
                        draft.entityType(),
                        draft.confidence(),
                        draft.rule(),
                        draft.ruleVersion(),
                        draft.sources(),
                        Json.bytes(draft.terms()))));
        insertContent(drafts);
        sql.copy(
                "history (proposal_id, action, status, actor, note)",
                rows -> drafts.forEach(draft ->
                        rows.add(draft.id(), Action.PROPOSED, ProposalStatus.OPEN, actor.name(), actor.note())));
    }

    private void insertContent(List<Draft> drafts) {
        sql.copy(
                "proposal_content (id, content, words)",
                rows -> drafts.forEach(
                        draft -> rows.add(draft.id(), draft.content().json(), SearchWords.vector(draft.members()))));
        sql.copy("proposal_member (member, proposal_id)", rows -> {
            for (Draft draft : drafts) {
                draft.terms().memberIds().forEach(member -> rows.add(member, draft.id()));
            }
        });
    }
}
