package org.recension.validation.merges;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.recension.model.EntityId;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.ExternalId;
import org.recension.model.decisions.Merge;
import org.recension.model.events.Event.Failure;
import org.recension.validation.registry.StoredAuthority;

/** The reasons why an approved merge of authorities cannot be applied. Pure. */
final class Objections {
    private final Map<Long, StoredAuthority> authorities;
    private final Map<EntityId, List<Distinction>> distinctions = new HashMap<>();

    Objections(Map<Long, StoredAuthority> authorities, Collection<Distinction> inForce) {
        this.authorities = authorities;
        inForce.forEach(distinction -> distinction.addTo(distinctions));
    }

    /** @param group all that would be one if the merge were applied */
    Optional<Failure> to(Merge merge, Set<EntityId> group) {
        return fail(merge, "entity_not_found", "There is no %s.", this::isMissing)
                .or(() -> fail(merge, "stale", "Edited or deleted since the proposal was made: %s.", this::isStale))
                .or(() -> extid(merge))
                .or(() -> distinct(merge, group));
    }

    private boolean isMissing(Merge.Member member) {
        StoredAuthority stored = find(member.id());
        return stored == null || (stored.isDeleted() && member.version() == null);
    }

    private boolean isStale(Merge.Member member) {
        StoredAuthority stored = find(member.id());
        return stored == null
                || stored.isDeleted()
                || (member.version() != null && member.version() != stored.version());
    }

    private Optional<Failure> extid(Merge merge) {
        return ExternalId.of(merge.evidence()).flatMap(evidence -> extid(merge, evidence));
    }

    private Optional<Failure> extid(Merge merge, ExternalId evidence) {
        String reason = "The " + evidence.toString().replace("%", "%%") + " is not held by %s.";
        return fail(merge, "extid_mismatch", reason, member -> {
            StoredAuthority stored = find(member.id());
            // A member that has been merged stands for its whole group.
            StoredAuthority master = stored == null ? null : authorities.get(stored.masterId());
            return master == null || !evidence.isHeldBy(master.shown().identifiers());
        });
    }

    private Optional<Failure> distinct(Merge merge, Set<EntityId> group) {
        return group.stream()
                .flatMap(id -> distinctions.getOrDefault(id, List.of()).stream())
                .map(distinction -> distinction.pairWithin(group))
                .filter(pair -> !pair.isEmpty())
                .findFirst()
                .map(pair -> new Failure(
                        merge.id(),
                        merge.proposalId(),
                        "distinct",
                        "A reviewer has declared " + describe(merge, pair.get(0)) + " and "
                                + describe(merge, pair.get(1)) + " distinct."));
    }

    private Optional<Failure> fail(Merge merge, String error, String reason, Predicate<Merge.Member> atFault) {
        String members = merge.members().stream()
                .filter(atFault)
                .map(member -> describe(merge, member.id()))
                .collect(Collectors.joining(", "));
        return members.isEmpty()
                ? Optional.empty()
                : Optional.of(new Failure(
                        merge.id(), merge.proposalId(), error, String.format(Locale.ROOT, reason, members)));
    }

    private String describe(Merge merge, EntityId id) {
        StoredAuthority stored = find(id);
        String name = stored == null || stored.isDeleted()
                ? ""
                : " (" + stored.entered().name() + ")";
        return merge.entityType().label() + " " + id + name;
    }

    private @Nullable StoredAuthority find(EntityId id) {
        return id.isNumber() ? authorities.get(id.number()) : null;
    }
}
