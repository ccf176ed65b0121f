package org.recension.model.decisions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.recension.model.Absent;
import org.recension.model.EntityId;
import org.recension.model.EntityType;

/**
 * A person's word that some ids are not one, for one kind of merge. It is held as two lists and not as pairs, whose
 * number is quadratic.
 *
 * @param entityType the members' type, so {@code record} for the kind {@code work} too
 * @param members distinct from each other: those of a rejected proposal, or a single excluded one
 * @param others distinct from each of the members, though not from each other: those that stayed
 */
public record Distinction(
        UUID id, UUID proposalId, Kind kind, EntityType entityType, List<EntityId> members, List<EntityId> others) {
    public Distinction {
        members = Absent.asEmpty(members);
        others = Absent.asEmpty(others);
    }

    public List<EntityId> allIds() {
        return Stream.concat(members.stream(), others.stream()).toList();
    }

    /** Two ids of the group that this declares distinct, or none if the group may stand. */
    public List<EntityId> pairWithin(Set<EntityId> group) {
        if (members.stream().noneMatch(group::contains)) {
            return List.of();
        }
        List<EntityId> pair = allIds().stream().filter(group::contains).limit(2).toList();
        return pair.size() == 2 ? pair : List.of();
    }

    /** Lists it under each of its members, which is how a group finds the distinctions that it could break. */
    public void addTo(Map<EntityId, List<Distinction>> byMember) {
        members.forEach(
                id -> byMember.computeIfAbsent(id, first -> new ArrayList<>()).add(this));
    }
}
