package org.recension.approval.decisions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.recension.approval.input.References;
import org.recension.approval.proposals.Choice;
import org.recension.approval.proposals.Standing;
import org.recension.approval.proposals.Terms;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.decisions.ChoosableFields;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Policy;
import org.recension.runtime.http.ApiException;

/** Checks what a reviewer changed against the proposal, and fills in the rest. */
final class Choices {
    private Choices() {}

    static Choice asProposed(Standing proposal, @Nullable Policy policy) {
        Terms terms = proposal.terms();
        return new Choice(
                proposal.kind(), terms.masterId(), List.of(), Map.of(), policy == null ? terms.policy() : policy);
    }

    static Choice of(Standing proposal, Approval approval) {
        Kind kind = kind(proposal, approval.kind());
        var staying = new HashSet<>(proposal.terms().memberIds());
        var excluded = new TreeSet<EntityId>();
        approval.exclude().forEach(id -> excluded.add(member(proposal, staying, id, "exclude")));
        staying.removeAll(excluded);
        if (staying.size() < (kind == Kind.UNGROUP ? 1 : 2)) {
            throw ApiException.badRequest("Too few members would stay. Exclude fewer, or reject the proposal.");
        }
        Choice proposed = asProposed(proposal, approval.policy());
        EntityId master = approval.masterId() == null
                ? Optional.ofNullable(proposed.masterId())
                        .filter(staying::contains)
                        .orElse(null)
                : member(proposal, staying, approval.masterId(), "master_id");
        var fields = new HashMap<String, EntityId>();
        approval.fields().forEach((field, id) -> {
            checkField(kind, proposal.entityType(), field);
            fields.put(field, member(proposal, staying, id, "fields." + field));
        });
        return new Choice(kind, master, List.copyOf(excluded), fields, proposed.policy());
    }

    private static Kind kind(Standing proposal, @Nullable Kind wanted) {
        if (wanted == null || wanted == proposal.kind()) {
            return proposal.kind();
        }
        if (proposal.entityType() != EntityType.RECORD
                || !List.of(Kind.DUPLICATE, Kind.WORK).containsAll(List.of(wanted, proposal.kind()))) {
            throw ApiException.badRequest(
                    "Only a proposal of records can change its kind, between duplicate and work.");
        }
        return wanted;
    }

    private static void checkField(Kind kind, EntityType type, String field) {
        if (kind == Kind.WORK || kind == Kind.UNGROUP) {
            throw ApiException.badRequest("The records of a work stay as they are. Leave fields out.");
        }
        ChoosableFields.objection(type, field).ifPresent(objection -> {
            throw ApiException.badRequest(objection);
        });
    }

    private static EntityId member(Standing proposal, Set<EntityId> among, EntityId given, String place) {
        return References.parse(proposal.entityType(), given)
                .filter(among::contains)
                .orElseThrow(() -> ApiException.badRequest(
                        place + " names " + given + ", which is excluded or is no member of this proposal."));
    }
}
