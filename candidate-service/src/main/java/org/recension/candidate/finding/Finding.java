package org.recension.candidate.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.recension.candidate.grouping.EntityKeys;
import org.recension.candidate.matching.RuleSet;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.Ids;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Evidence;
import org.recension.model.decisions.Kind;

/**
 * A group that the rules would propose.
 *
 * @param members in the order of their ids, the master among them
 * @param evidence worked out only for a group that is new
 */
public record Finding(
        Kind kind,
        EntityType type,
        Confidence confidence,
        String rule,
        UUID master,
        List<Stored> members,
        Supplier<List<Evidence>> evidence) {

    /** The same for the same input, so that a rebuild creates nothing. */
    public UUID proposalId(RuleSet rules) {
        var parts = new ArrayList<>(
                List.of(kind.label(), type.label(), rules.label(), confidence.label(), master.toString()));
        members.forEach(member -> parts.add(member.id() + "@" + member.version()));
        return Ids.derived("proposal", parts.toArray(String[]::new));
    }

    public List<UUID> memberIds() {
        return members.stream().map(Stored::id).toList();
    }

    /** The members' ids as the other services know them. */
    public List<EntityId> publicIds() {
        return members.stream().map(member -> EntityKeys.idOf(member.id())).toList();
    }
}
