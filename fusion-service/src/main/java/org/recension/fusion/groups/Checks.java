package org.recension.fusion.groups;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.recension.fusion.golden.Source;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.ExternalId;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;

/** The last word on a merge: its members exist as proposed, hold its identifier, and nobody has declared them distinct. */
final class Checks<T> {

    private static final int MOST_NAMED = 20;

    private final Subject<T> subject;
    private final Map<UUID, Source<T>> existing;
    private final Map<EntityId, List<Distinction>> distinctions = new HashMap<>();

    Checks(Subject<T> subject, Map<UUID, Source<T>> existing) {
        this.subject = subject;
        this.existing = existing;
    }

    void add(Distinction distinction) {
        distinction.addTo(distinctions);
    }

    void members(Merge merge) throws Refusal {
        if (merge.members().isEmpty()
                || merge.kind() == Kind.ALIAS
                || (subject.type() == EntityType.FILE && merge.kind() != Kind.DUPLICATE)) {
            throw new Refusal(
                    "invalid_merge",
                    "A merge needs members, and a kind that fits the type "
                            + subject.type().label() + ".");
        }
        var unknown = new ArrayList<String>();
        var stale = new ArrayList<String>();
        for (Merge.Member member : merge.members()) {
            UUID id = MergesInForce.uuidOf(member.id()).orElse(null);
            Source<T> source = id == null ? null : existing.get(id);
            Long proposed = member.version();
            if (source == null && (id == null || proposed == null)) {
                unknown.add(member.id().text());
            } else if (source == null) {
                stale.add(member.id() + " was deleted");
            } else if (proposed != null && proposed != source.version()) {
                stale.add(describe(source.id()) + " was edited");
            }
        }
        if (!unknown.isEmpty()) {
            throw new Refusal(
                    "entity_not_found", "There is no " + subject.type().label() + " " + listed(unknown) + ".");
        }
        if (!stale.isEmpty()) {
            throw new Refusal("stale", "The proposal is stale: since it was made, " + listed(stale) + ".");
        }
    }

    /** A member that has been merged holds whatever its group does. */
    void identifier(Merge merge, Layout before) throws Refusal {
        ExternalId extid = ExternalId.of(merge.evidence()).orElse(null);
        if (extid == null) {
            return;
        }
        var holding = new HashMap<UUID, Boolean>();
        var lacking = new ArrayList<String>();
        for (UUID id : MergesInForce.idsOf(merge)) {
            Group group = before.groups().of(id);
            if (!holding.computeIfAbsent(
                    group.masterOf(id),
                    master -> group.sources(existing).stream()
                            .anyMatch(member -> subject.holds(member.value(), extid)))) {
                lacking.add(describe(id));
            }
        }
        if (!lacking.isEmpty()) {
            throw new Refusal("extid_mismatch", "The " + extid + " is not held by " + listed(lacking) + ".");
        }
    }

    /** Records that are duplicates share a work whatever was declared of works, so such a pair stops no grouping. */
    void distinctness(Merge merge, Layout after) throws Refusal {
        UUID first = MergesInForce.idsOf(merge).get(0);
        if (merge.kind() == Kind.DUPLICATE) {
            noPairWithin(after.groups().of(first).ids(), Kind.DUPLICATE, id -> id);
        } else if (merge.kind() == Kind.WORK) {
            noPairWithin(
                    after.works().recordsOf(after.works().of(first)),
                    Kind.WORK,
                    id -> after.groups().of(id).ids().get(0));
        }
    }

    private void noPairWithin(Collection<UUID> ids, Kind kind, Function<UUID, UUID> unit) throws Refusal {
        if (distinctions.isEmpty()) {
            return;
        }
        Set<EntityId> group = ids.stream().map(EntityId::of).collect(Collectors.toCollection(LinkedHashSet::new));
        var seen = new LinkedHashSet<UUID>();
        for (EntityId id : group) {
            for (Distinction distinction : distinctions.getOrDefault(id, List.of())) {
                if (distinction.kind() != kind || !seen.add(distinction.id())) {
                    continue;
                }
                for (EntityId other : distinction.allIds()) {
                    if (group.contains(other) && !unit.apply(other.uuid()).equals(unit.apply(id.uuid()))) {
                        throw new Refusal(
                                "distinct",
                                describe(id.uuid()) + " and " + describe(other.uuid())
                                        + " were declared distinct in proposal " + distinction.proposalId()
                                        + ". Reopen that proposal to lift this.");
                    }
                }
            }
        }
    }

    private String describe(UUID id) {
        Source<T> source = existing.get(id);
        return source == null ? id.toString() : id + " (" + subject.name(source.value()) + ")";
    }

    private static String listed(List<String> all) {
        String first = String.join(", ", all.subList(0, Math.min(all.size(), MOST_NAMED)));
        return all.size() > MOST_NAMED ? first + " and " + (all.size() - MOST_NAMED) + " more" : first;
    }
}
