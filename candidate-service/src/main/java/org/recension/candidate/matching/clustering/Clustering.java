package org.recension.candidate.matching.clustering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.recension.candidate.matching.blocking.Link;
import org.recension.candidate.matching.features.Features;
import org.recension.candidate.matching.rules.Layer;
import org.recension.candidate.matching.rules.Rules;
import org.recension.model.EntityId;
import org.recension.model.Ids;
import org.recension.model.Masters;
import org.recension.model.Masters.RecordStanding;
import org.recension.model.TrustOrder;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.Kind;

/**
 * Joins linked records layer by layer, the strongest link first, unless a veto or a person's word stands between any two
 * of them. A link that one layer cannot use is offered to the next. Groups are bounded, so time is linear in the links.
 */
public final class Clustering {
    /** The most that a proposal names. */
    public static final int MOST_MEMBERS = 200;

    /** The most records that a proposal's members may stand for. */
    public static final int MOST_RECORDS = 1000;

    private final Map<UUID, Features> features;
    private final Rules rules;
    private final TrustOrder trust;
    private final Map<UUID, Cluster> clusters = new HashMap<>();
    private final List<Group> groups = new ArrayList<>();

    private Clustering(Map<UUID, Features> features, Rules rules, TrustOrder trust) {
        this.features = features;
        this.rules = rules;
        this.trust = trust;
    }

    /** The groups, by layer and then by master. */
    public static List<Group> groups(
            Collection<Link> links, Map<UUID, Features> features, Decisions decisions, Rules rules, TrustOrder trust) {
        var clustering = new Clustering(features, rules, trust);
        decisions.distinctions().forEach(clustering::declare);
        List<Link> open = strongestOfEachPair(links);
        clustering.joinMerged(decisions, Kind.DUPLICATE);
        open = clustering.fill(
                Layer.CERTAIN_DUPLICATE, open, Ambiguity.among(open, Layer.CERTAIN_DUPLICATE, features, rules));
        open = clustering.fill(Layer.LIKELY_DUPLICATE, open, Set.of());
        open = open.stream().filter(link -> !clustering.wasRejected(link)).toList();
        clustering.joinMerged(decisions, Kind.WORK);
        open = clustering.fill(Layer.CERTAIN_WORK, open, Set.of());
        clustering.fill(Layer.LIKELY_WORK, open, Ambiguity.among(open, Layer.LIKELY_WORK, features, rules));
        clustering.groups.sort(Comparator.comparing(Group::layer).thenComparing(Group::master, Ids.ORDER));
        return List.copyOf(clustering.groups);
    }

    private static List<Link> strongestOfEachPair(Collection<Link> links) {
        record Pair(UUID a, UUID b) {}
        var seen = new HashSet<Pair>();
        var sorted = new ArrayList<>(links);
        sorted.sort(Link.STRONGEST_FIRST);
        sorted.removeIf(link -> !seen.add(new Pair(link.a(), link.b())));
        return sorted;
    }

    /** Makes one layer's groups and returns the links that it did not use. */
    private List<Link> fill(Layer layer, List<Link> links, Set<Link> withheld) {
        var names = new HashMap<UUID, UUID>();
        for (Link link : links) {
            if (link.layer().compareTo(layer) <= 0) {
                names.computeIfAbsent(link.a(), this::nameOf);
                names.computeIfAbsent(link.b(), this::nameOf);
            }
        }
        var unused = new ArrayList<Link>();
        var touched = new LinkedHashSet<Cluster>();
        for (Link link : links) {
            Cluster a = clusterOf(link.a());
            Cluster b = clusterOf(link.b());
            if (a == b) {
                continue;
            }
            if (link.layer().compareTo(layer) > 0 || withheld.contains(link)) {
                unused.add(link);
                continue;
            }
            touched.add(a);
            touched.add(b);
            if (mayJoin(a, b, layer)) {
                UUID nameA = Objects.requireNonNull(names.get(link.a()));
                UUID nameB = Objects.requireNonNull(names.get(link.b()));
                a.join(b).joins.add(new Group.Join(nameA, nameB, link));
            } else {
                unused.add(link);
            }
        }
        for (Cluster cluster : touched) {
            cluster.vetoed.clear();
            if (cluster.root() == cluster && cluster.members.size() > 1) {
                propose(cluster, layer);
            }
        }
        return unused;
    }

    private boolean mayJoin(Cluster a, Cluster b, Layer layer) {
        if (a.members.size() + b.members.size() > MOST_MEMBERS
                || a.size + b.size > MOST_RECORDS
                || a.vetoed.contains(b)
                || b.vetoed.contains(a)
                || a.isDistinctFrom(b, distinction -> keepsApart(distinction, layer))) {
            return false;
        }
        for (Features here : a.witnesses) {
            for (Features there : b.witnesses) {
                if (rules.vetoes(here, there, layer)) {
                    a.vetoed.add(b);
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean keepsApart(Distinction distinction, Layer layer) {
        return (distinction.kind() == Kind.DUPLICATE) == (layer.kind() == Kind.DUPLICATE);
    }

    /** Records that a person refused as duplicates do not come back as a work on the same evidence. */
    private boolean wasRejected(Link link) {
        return link.layer().kind() == Kind.DUPLICATE
                && clusterOf(link.a())
                        .isDistinctFrom(clusterOf(link.b()), distinction -> distinction.kind() == Kind.DUPLICATE);
    }

    private void propose(Cluster cluster, Layer layer) {
        var standings = new HashMap<UUID, RecordStanding>();
        cluster.members.forEach(member -> standings.put(member.id(), member.standing()));
        UUID master = Masters.ofStandings(standings, trust);
        List<Group.Join> joins = cluster.joins.stream()
                .sorted(Comparator.comparing(Group.Join::link, Link.STRONGEST_FIRST))
                .toList();
        List<UUID> members = standings.keySet().stream().sorted(Ids.ORDER).toList();
        groups.add(new Group(
                layer, master, members, joins.get(joins.size() - 1).link().rule(), joins));
        cluster.close(featuresOf(master));
    }

    private void declare(Distinction distinction) {
        known(distinction.members()).forEach(id -> clusterOf(id).declare(distinction, true));
        known(distinction.others()).forEach(id -> clusterOf(id).declare(distinction, false));
    }

    private Stream<UUID> known(List<EntityId> ids) {
        return ids.stream().filter(id -> !id.isNumber()).map(EntityId::uuid).filter(features::containsKey);
    }

    private void joinMerged(Decisions decisions, Kind kind) {
        decisions.merged().stream()
                .filter(merged -> merged.kind() == kind)
                .sorted(Comparator.comparing(Decisions.Merged::master, Ids.ORDER))
                .forEach(merged -> joinAll(Stream.concat(
                                Stream.of(merged.master()),
                                merged.members().stream().sorted(Ids.ORDER))
                        .filter(features::containsKey)
                        .toList()));
    }

    /** The whole is named as its first record was. */
    private void joinAll(List<UUID> ids) {
        if (ids.isEmpty()) {
            return;
        }
        Cluster whole = clusterOf(ids.get(0));
        Features master = whole.members.get(0);
        for (UUID id : ids) {
            Cluster part = clusterOf(id);
            whole = part == whole ? whole : whole.join(part);
        }
        whole.close(master);
    }

    private UUID nameOf(UUID id) {
        return clusterOf(id).members.get(0).id();
    }

    private Cluster clusterOf(UUID id) {
        return clusters.computeIfAbsent(id, absent -> new Cluster(featuresOf(id)))
                .root();
    }

    private Features featuresOf(UUID id) {
        return Objects.requireNonNull(features.get(id), () -> "No features were given for the linked record " + id);
    }
}
