package org.recension.model.decisions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.recension.model.EntityId;

/**
 * The groups that some merges make: the connected components of their edges. An id that has been deleted still joins
 * the others, so a deletion never splits a group and a return never unites two. The merges must be of one type of
 * entity, and hold every merge in force of each component that is asked about. Immutable.
 */
public final class MergeGraph {

    private final List<Component> components;
    private final Map<EntityId, Component> byId = new HashMap<>();

    private MergeGraph(List<Component> components) {
        this.components = components;
        components.forEach(component -> component.ids().forEach(id -> byId.put(id, component)));
    }

    /** @param merges those in force, the earliest decision first */
    public static MergeGraph of(List<Merge> merges) {
        var parents = new HashMap<EntityId, EntityId>();
        List<Merge> joining =
                merges.stream().filter(merge -> !merge.members().isEmpty()).toList();
        for (Merge merge : joining) {
            EntityId root = root(parents, merge.members().get(0).id());
            merge.members().forEach(member -> parents.put(root(parents, member.id()), root));
        }
        var byRoot = new HashMap<EntityId, List<Merge>>();
        for (Merge merge : joining) {
            byRoot.computeIfAbsent(root(parents, merge.members().get(0).id()), root -> new ArrayList<>())
                    .add(merge);
        }
        return new MergeGraph(byRoot.values().stream()
                .map(MergeGraph::joinedBy)
                .sorted(Comparator.comparing(component -> component.ids().first()))
                .toList());
    }

    /** Every component, in the order of their lowest ids. */
    public List<Component> components() {
        return components;
    }

    /** The component that holds an id. One that no merge names is a component by itself, with no merges. */
    public Component componentOf(EntityId id) {
        Component found = byId.get(id);
        return found != null
                ? found
                : new Component(Collections.unmodifiableSortedSet(new TreeSet<>(List.of(id))), List.of());
    }

    private static Component joinedBy(List<Merge> merges) {
        var ids = new TreeSet<EntityId>();
        merges.forEach(merge -> ids.addAll(merge.memberIds()));
        return new Component(Collections.unmodifiableSortedSet(ids), List.copyOf(merges));
    }

    private static EntityId root(Map<EntityId, EntityId> parents, EntityId id) {
        EntityId node = id;
        for (EntityId parent = parents.getOrDefault(node, node);
                !parent.equals(node);
                parent = parents.getOrDefault(node, node)) {
            EntityId grandparent = parents.getOrDefault(parent, parent);
            parents.put(node, grandparent);
            node = grandparent;
        }
        return node;
    }

    /**
     * One group and what has been decided about it. The predicates tell which ids exist now.
     *
     * @param ids all that its merges name, deleted or not
     * @param merges the earliest decision first
     */
    public record Component(SortedSet<EntityId> ids, List<Merge> merges) {

        public Optional<Merge> latest() {
            return merges.isEmpty() ? Optional.empty() : Optional.of(merges.get(merges.size() - 1));
        }

        /** The master that the latest decision names. Empty if it names none or one that has left: the rules then choose. */
        public Optional<EntityId> master(Predicate<EntityId> exists) {
            return latest().map(Merge::masterId).filter(ids::contains).filter(exists);
        }

        /** That of the latest decision. */
        public Policy policy() {
            return latest().map(Merge::policy).orElse(Policy.BEST_OF);
        }

        /** For each field, the latest choice whose member has not left. */
        public Map<String, EntityId> fields(Predicate<EntityId> exists) {
            var chosen = new TreeMap<String, EntityId>();
            for (Merge merge : merges) {
                merge.fields().forEach((field, member) -> {
                    if (ids.contains(member) && exists.test(member)) {
                        chosen.put(field, member);
                    }
                });
            }
            return chosen;
        }
    }
}
