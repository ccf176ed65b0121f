package org.recension.candidate.blocks;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sorts blocks into parts of bounded size. A block is never cut. Blocks with the same least member go together, since
 * they mostly hold the same duplicates, which are then read and parsed once.
 */
final class PartBatch {
    private static final int ENTITIES_PER_PART = 2000;
    private static final int LARGEST_PART_BYTES = 10_000 * Block.ID_BYTES;

    private final List<byte[]> full = new ArrayList<>();
    private final List<ByteArrayOutputStream> open;

    /** @param entities about how many have blocks here */
    PartBatch(long entities) {
        this.open = Stream.generate(ByteArrayOutputStream::new)
                .limit(2 + entities / ENTITIES_PER_PART)
                .toList();
    }

    void add(Block block) {
        int least =
                block.members().isEmpty() ? 0 : Collections.min(block.members()).hashCode();
        ByteArrayOutputStream part = open.get(Math.floorMod(least, open.size()));
        part.writeBytes(Block.pack(List.of(block)));
        if (part.size() >= LARGEST_PART_BYTES) {
            full.add(part.toByteArray());
            part.reset();
        }
    }

    Stream<byte[]> packed() {
        return Stream.concat(
                full.stream(), open.stream().filter(part -> part.size() > 0).map(ByteArrayOutputStream::toByteArray));
    }
}
