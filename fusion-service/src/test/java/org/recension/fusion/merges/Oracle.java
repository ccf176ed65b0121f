package org.recension.fusion.merges;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityId;
import org.recension.model.Ids;
import org.recension.model.Masters;
import org.recension.model.TrustOrder;
import org.recension.model.VersionedRecord;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;

/** The rules of merging, stated as naively as they can be. It works everything out again for each question. */
final class Oracle {

    final Map<UUID, VersionedRecord> records = new HashMap<>();
    final List<Merge> merges = new ArrayList<>();
    final List<Distinction> distinctions = new ArrayList<>();

    boolean exists(UUID id) {
        return records.containsKey(id) && records.get(id).record() != null;
    }

    Set<UUID> existing(Set<UUID> ids) {
        return ids.stream().filter(this::exists).collect(Collectors.toSet());
    }

    /** Applies the merge if it may be, and says whether it was. */
    boolean approve(Merge merge) {
        if (!merge.members().stream()
                .allMatch(member -> exists(member.id().uuid())
                        && (member.version() == null
                                || member.version()
                                        == records.get(member.id().uuid()).version()))) {
            return false;
        }
        merges.add(merge);
        UUID first = ids(merge).get(0);
        Set<UUID> whole = merge.kind() == Kind.WORK ? work(first) : group(first);
        for (Distinction distinction : distinctions) {
            UUID a = distinction.members().get(0).uuid();
            UUID b = distinction.members().get(1).uuid();
            if (distinction.kind() == merge.kind()
                    && whole.contains(a)
                    && whole.contains(b)
                    && (merge.kind() == Kind.DUPLICATE || !group(a).contains(b))) {
                merges.remove(merge);
                return false;
            }
        }
        return true;
    }

    Set<UUID> group(UUID id) {
        return group(id, merges);
    }

    /** The decisions that made a group, the earliest first. */
    List<Merge> decisions(UUID id) {
        return merges.stream()
                .filter(merge -> merge.kind() == Kind.DUPLICATE && group(id).containsAll(ids(merge)))
                .toList();
    }

    UUID master(UUID id) {
        List<Merge> decisions = decisions(id);
        EntityId decided =
                decisions.isEmpty() ? null : decisions.get(decisions.size() - 1).masterId();
        return decided != null && exists(decided.uuid()) ? decided.uuid() : byRules(group(id));
    }

    Set<UUID> work(UUID id) {
        Map<UUID, Object> labels = new HashMap<>();
        records.keySet().forEach(record -> labels.put(record, new Object()));
        for (int i = 0; i < merges.size(); i++) {
            Merge merge = merges.get(i);
            List<Merge> soFar = merges.subList(0, i + 1);
            for (UUID member : ids(merge)) {
                Set<UUID> moving = merge.kind() == Kind.WORK ? labelledLike(member, labels) : group(member, soFar);
                Object label = switch (merge.kind()) {
                    case UNGROUP -> new Object();
                    case WORK -> labels.get(ids(merge).get(0));
                    default ->
                        labels.get(merge.masterId() != null ? merge.masterId().uuid() : byRules(moving));
                };
                moving.forEach(record -> labels.put(record, label));
            }
        }
        return labelledLike(id, labels);
    }

    private UUID byRules(Set<UUID> ids) {
        Map<UUID, CatalogueRecord> members = existing(ids).stream()
                .collect(Collectors.toMap(
                        id -> id, id -> records.get(id).record().value()));
        return members.isEmpty() ? Collections.min(ids, Ids.ORDER) : Masters.ofRecords(members, TrustOrder.DEFAULT);
    }

    private static Set<UUID> labelledLike(UUID id, Map<UUID, Object> labels) {
        return labels.keySet().stream()
                .filter(other -> labels.get(other) == labels.get(id))
                .collect(Collectors.toSet());
    }

    private static Set<UUID> group(UUID id, List<Merge> merges) {
        var reached = new HashSet<>(List.of(id));
        for (int size = 0; size < reached.size(); ) {
            size = reached.size();
            merges.stream()
                    .filter(merge -> merge.kind() == Kind.DUPLICATE && !Collections.disjoint(reached, ids(merge)))
                    .forEach(merge -> reached.addAll(ids(merge)));
        }
        return reached;
    }

    private static List<UUID> ids(Merge merge) {
        return merge.memberIds().stream().map(EntityId::uuid).toList();
    }
}
