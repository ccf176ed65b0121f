package org.recension.fusion.search;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.recension.fusion.groups.MergesInForce;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.ProposalStatus;
import org.recension.model.events.Event;
import org.recension.runtime.db.Sql;

/** Follows the members of the proposals on records that are open, or approved and not yet applied. */
@Singleton
class OpenProposals {

    private final Sql sql;

    /** With no members, the proposal is open no more. */
    private record Open(Kind kind, List<EntityId> members) {}

    OpenProposals(Sql sql) {
        this.sql = sql;
    }

    void onWithdrawn(@Observes Event.ProposalsWithdrawn event) {
        remove(event.items().stream().map(Event.Withdrawal::proposalId).toList());
    }

    /** An approval changes nothing here: the proposal counts until it is applied or fails. */
    void onUpdated(@Observes Event.ProposalsUpdated event) {
        var latest = new HashMap<UUID, Open>();
        event.items().stream()
                .filter(item ->
                        joinsRecords(item.kind(), item.entityType()) && item.status() != ProposalStatus.APPROVED)
                .forEach(item -> latest.put(
                        item.proposalId(),
                        new Open(item.kind(), item.status() == ProposalStatus.OPEN ? item.memberIds() : List.of())));
        replace(latest);
    }

    private void replace(Map<UUID, Open> proposals) {
        if (!proposals.isEmpty()) {
            remove(List.copyOf(proposals.keySet()));
            sql.copy(
                    "open_member (proposal_id, record_id, kind)",
                    rows -> proposals.forEach((id, open) -> open.members().stream()
                            .distinct()
                            .flatMap(member -> MergesInForce.uuidOf(member).stream())
                            .forEach(member -> rows.add(id, member, open.kind()))));
        }
    }

    private void remove(List<UUID> ids) {
        sql.update("delete from open_member where proposal_id = any(?::uuid[])", ids);
    }

    private static boolean joinsRecords(Kind kind, EntityType type) {
        return (kind == Kind.DUPLICATE || kind == Kind.WORK) && (type == EntityType.RECORD || type == EntityType.WORK);
    }
}
