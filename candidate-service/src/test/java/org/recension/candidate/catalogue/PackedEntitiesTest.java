package org.recension.candidate.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.recension.candidate.finding.Stored;
import org.recension.model.EntityType;

class PackedEntitiesTest {
    private final Random random = new Random(1);

    @Test
    void behavesAsAMapThatKeepsTheFirstValueAndTheOrder() {
        var packed = new PackedEntities();
        var oracle = new LinkedHashMap<UUID, Stored>();
        for (int i = 0; i < 8000; i++) {
            Stored entity = entity(i == 100 ? 3 << 20 : random.nextInt(600));
            packed.add(entity);
            oracle.putIfAbsent(entity.id(), entity);
        }
        oracle.forEach((id, entity) -> {
            Stored found = packed.get(id);
            assertThat(found.features()).isEqualTo(entity.features());
            assertThat(found)
                    .extracting(Stored::id, Stored::type, Stored::version, Stored::changedOn)
                    .containsExactly(id, entity.type(), entity.version(), entity.changedOn());
        });
        assertThat(oracle.keySet().stream().map(packed::placeOf).toList()).isSorted();
        assertThat(packed.get(new UUID(1, 1))).isNull();
    }

    /** Half of the ids are like those of authorities, and some of those repeat. */
    private Stored entity(int bytes) {
        UUID id = random.nextBoolean()
                ? new UUID(0, random.nextInt(5000) * 8L)
                : new UUID(random.nextLong(), random.nextLong());
        byte[] features = new byte[bytes];
        random.nextBytes(features);
        EntityType type = EntityType.values()[random.nextInt(EntityType.values().length)];
        return new Stored(id, type, random.nextLong(), random.nextInt(), features);
    }
}
