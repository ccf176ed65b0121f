package org.recension.candidate.grouping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.recension.candidate.matching.blocking.Link;
import org.recension.candidate.matching.clustering.Clustering;
import org.recension.candidate.matching.clustering.Decisions;
import org.recension.candidate.matching.clustering.Group;
import org.recension.candidate.matching.rules.Layer;
import org.recension.model.Ids;
import org.recension.model.decisions.Distinction;

/**
 * Joins linked files or authorities, the certain layer first and in it the strongest link first, unless a veto or a
 * person's word stands between any two of them. Groups are bounded, so time is linear in the links. Serves one call.
 */
public final class Grouping {
    private final Map<UUID, Cluster> clusters = new HashMap<>();
    private final Map<UUID, List<Distinction>> distinctions = new HashMap<>();
    private final BiPredicate<List<UUID>, List<UUID>> vetoes;
    private final Function<Map<UUID, List<UUID>>, UUID> masterOf;

    private static final class Cluster {
        /** Each member of the present layer, and all that it stands for. */
        final Map<UUID, List<UUID>> members = new TreeMap<>(Ids.ORDER);

        final List<UUID> entities = new ArrayList<>();
        final List<Group.Join> joins = new ArrayList<>();

        /** Within a layer growth cannot lift a veto, so none is looked for twice. */
        final Set<Cluster> refused = new HashSet<>();

        void nameAs(UUID master) {
            members.clear();
            members.put(master, List.copyOf(entities));
            joins.clear();
        }

        UUID memberFor(UUID entity) {
            return members.entrySet().stream()
                    .filter(member -> member.getValue().contains(entity))
                    .findFirst()
                    .orElseThrow()
                    .getKey();
        }
    }

    /**
     * @param known the entities that exist; any others in the decisions are passed over
     * @param vetoes whether two members must stay apart, each given as all that it stands for
     * @param masterOf chooses among members, each given with all that it stands for
     */
    public Grouping(
            Decisions decisions,
            Set<UUID> known,
            BiPredicate<List<UUID>, List<UUID>> vetoes,
            Function<Map<UUID, List<UUID>>, UUID> masterOf) {
        this.vetoes = vetoes;
        this.masterOf = masterOf;
        for (Decisions.Merged merged : decisions.merged()) {
            List<UUID> all = Stream.concat(
                            Stream.of(merged.master()),
                            merged.members().stream().sorted(Ids.ORDER))
                    .distinct()
                    .filter(known::contains)
                    .toList();
            if (!all.isEmpty()) {
                Cluster cluster = namedByFirst(all);
                all.forEach(id -> clusters.put(id, cluster));
            }
        }
        for (Distinction distinction : decisions.distinctions()) {
            for (UUID id : EntityKeys.of(distinction.entityType(), distinction.members())) {
                distinctions.computeIfAbsent(id, absent -> new ArrayList<>()).add(distinction);
            }
        }
    }

    /** @param links of the two layers of duplicates, which for authorities are those of aliases */
    public List<Group> groups(Collection<Link> links) {
        List<Link> sorted = links.stream().sorted(Link.STRONGEST_FIRST).toList();
        var groups = new ArrayList<Group>();
        for (Layer layer : List.of(Layer.CERTAIN_DUPLICATE, Layer.LIKELY_DUPLICATE)) {
            clusters.values().forEach(cluster -> cluster.refused.clear());
            var grown = new LinkedHashSet<Cluster>();
            for (Link link : sorted) {
                Cluster a = clusterOf(link.a());
                Cluster b = clusterOf(link.b());
                if (link.layer().compareTo(layer) <= 0 && a != b && mayJoin(a, b)) {
                    a.joins.add(new Group.Join(a.memberFor(link.a()), b.memberFor(link.b()), link));
                    absorb(a, b);
                    grown.remove(b);
                    grown.add(a);
                }
            }
            grown.forEach(cluster -> groups.add(close(cluster, layer)));
        }
        return groups;
    }

    private boolean mayJoin(Cluster a, Cluster b) {
        if (a.members.size() + b.members.size() > Clustering.MOST_MEMBERS
                || a.entities.size() + b.entities.size() > Clustering.MOST_RECORDS
                || a.refused.contains(b)
                || b.refused.contains(a)) {
            return false;
        }
        boolean apart = isDeclaredDistinct(a, b)
                || isDeclaredDistinct(b, a)
                || a.members.values().stream()
                        .anyMatch(here -> b.members.values().stream().anyMatch(there -> vetoes.test(here, there)));
        if (apart) {
            a.refused.add(b);
        }
        return !apart;
    }

    private boolean isDeclaredDistinct(Cluster here, Cluster there) {
        return here.entities.stream()
                .flatMap(id -> distinctions.getOrDefault(id, List.of()).stream())
                .flatMap(distinction -> EntityKeys.of(distinction.entityType(), distinction.allIds()).stream())
                .anyMatch(id -> clusters.get(id) == there);
    }

    private void absorb(Cluster whole, Cluster part) {
        whole.members.putAll(part.members);
        whole.entities.addAll(part.entities);
        whole.joins.addAll(part.joins);
        part.entities.forEach(id -> clusters.put(id, whole));
    }

    private Group close(Cluster cluster, Layer layer) {
        List<Group.Join> joins = cluster.joins.stream()
                .sorted(Comparator.comparing(Group.Join::link, Link.STRONGEST_FIRST))
                .toList();
        var group = new Group(
                layer,
                masterOf.apply(cluster.members),
                List.copyOf(cluster.members.keySet()),
                joins.get(joins.size() - 1).link().rule(),
                joins);
        cluster.nameAs(group.master());
        return group;
    }

    private Cluster clusterOf(UUID id) {
        return clusters.computeIfAbsent(id, absent -> namedByFirst(List.of(id)));
    }

    private static Cluster namedByFirst(List<UUID> entities) {
        var cluster = new Cluster();
        cluster.entities.addAll(entities);
        cluster.nameAs(entities.get(0));
        return cluster;
    }
}
