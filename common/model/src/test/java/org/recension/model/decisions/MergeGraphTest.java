package org.recension.model.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.recension.model.EntityId;
import org.recension.model.EntityType;

class MergeGraphTest {

    private static final EntityId P = EntityId.of(1);
    private static final EntityId Q = EntityId.of(2);
    private static final EntityId R = EntityId.of(3);

    @Test
    void theLatestDecisionSetsMasterAndPolicyOfAChain() {
        var first = merge(Q, Policy.BEST_OF, Map.of(), P, Q);
        var second = merge(R, Policy.KEEP_PRIMARY, Map.of(), Q, R);
        var group = MergeGraph.of(List.of(first, second)).componentOf(P);
        assertThat(group.ids()).containsExactly(P, Q, R);
        assertThat(group.master(id -> true)).contains(R);
        assertThat(group.policy()).isEqualTo(Policy.KEEP_PRIMARY);
        assertThat(MergeGraph.of(List.of(second)).componentOf(P).ids()).containsExactly(P);
    }

    @Test
    void aMasterAndAChoiceLapseWhenTheirMemberLeaves() {
        var group = MergeGraph.of(List.of(
                        merge(P, Policy.BEST_OF, Map.of("name", P, "tier", Q), P, Q),
                        merge(R, Policy.BEST_OF, Map.of("name", R), Q, R)))
                .componentOf(Q);
        assertThat(group.fields(id -> true)).isEqualTo(Map.of("name", R, "tier", Q));
        assertThat(group.fields(id -> !id.equals(R))).isEqualTo(Map.of("name", P, "tier", Q));
        assertThat(group.master(id -> !id.equals(R))).isEmpty();
    }

    @Test
    void componentsAreWhatCanBeReachedOverMerges() {
        var random = new Random(5);
        for (int round = 0; round < 200; round++) {
            var merges = new ArrayList<Merge>();
            for (int i = random.nextInt(15); i > 0; i--) {
                var ids = random.longs(2 + random.nextInt(2), 0, 30).mapToObj(EntityId::of);
                merges.add(merge(null, Policy.BEST_OF, Map.of(), ids.toArray(EntityId[]::new)));
            }
            Set<EntityId> reached = new HashSet<>(List.of(P));
            for (int pass = 0; pass < merges.size(); pass++) {
                merges.stream()
                        .filter(merge -> !Collections.disjoint(reached, merge.memberIds()))
                        .forEach(merge -> reached.addAll(merge.memberIds()));
            }
            assertThat(MergeGraph.of(merges).componentOf(P).ids()).containsExactlyInAnyOrderElementsOf(reached);
        }
    }

    private static Merge merge(EntityId master, Policy policy, Map<String, EntityId> fields, EntityId... ids) {
        var members = Stream.of(ids).map(id -> new Merge.Member(id, null)).toList();
        return new Merge(
                UUID.randomUUID(),
                UUID.randomUUID(),
                Kind.ALIAS,
                EntityType.AUTHOR,
                master,
                members,
                policy,
                fields,
                Map.of(),
                "reviewer",
                Instant.EPOCH,
                null);
    }
}
