package org.recension.candidate.finding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.recension.candidate.matching.RuleSet;
import org.recension.candidate.matching.blocking.BlockResult;
import org.recension.candidate.matching.clustering.Decisions;
import org.recension.candidate.matching.features.Features;
import org.recension.model.Masters;
import org.recension.model.TrustOrder;
import org.recension.model.decisions.Kind;

/** Records, by a rule version. */
record RecordMatcher(RuleSet rules) implements Matcher {
    @Override
    public long[] keys(Stored entity) {
        return rules.keys(entity.ofRecord());
    }

    @Override
    public BlockResult compare(long key, List<Stored> members) {
        return rules.compare(key, members.stream().map(Stored::ofRecord).toList());
    }

    @Override
    public List<Finding> cluster(Components components) {
        Map<UUID, Features> features = components.decoded(Stored::ofRecord);
        Decisions decisions = withWorksNamed(components.decisions(), features, components.trust());
        return rules.cluster(components.links(), features, decisions, components.trust()).stream()
                .map(group -> components.finding(
                        group.layer().kind(),
                        group,
                        () -> rules.evidence(group, id -> Objects.requireNonNull(features.get(id)))))
                .toList();
    }

    /**
     * A work in force has an id and no master. It is named by the record that was the master of its proposal, so that
     * a weaker proposal which named it so still holds.
     */
    private static Decisions withWorksNamed(Decisions decisions, Map<UUID, Features> features, TrustOrder trust) {
        var redirected = new HashSet<UUID>();
        var named = new ArrayList<Decisions.Merged>();
        for (Decisions.Merged group : decisions.merged()) {
            if (group.kind() != Kind.WORK) {
                named.add(group);
                group.members().stream()
                        .filter(member -> !member.equals(group.master()))
                        .forEach(redirected::add);
            }
        }
        for (Decisions.Merged group : decisions.merged()) {
            if (group.kind() == Kind.WORK) {
                var standings = new HashMap<UUID, Masters.RecordStanding>();
                for (UUID member : group.members()) {
                    Features known = features.get(member);
                    if (known != null && !redirected.contains(member)) {
                        standings.put(member, known.standing());
                    }
                }
                UUID name = standings.isEmpty() ? group.master() : Masters.ofStandings(standings, trust);
                named.add(new Decisions.Merged(Kind.WORK, name, group.members()));
            }
        }
        return new Decisions(named, decisions.distinctions());
    }
}
