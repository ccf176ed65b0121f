package org.recension.candidate.blocks;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.recension.candidate.catalogue.Entities;
import org.recension.candidate.finding.Matchers;
import org.recension.candidate.finding.Stored;
import org.recension.candidate.matching.RuleSet;
import org.recension.candidate.matching.blocking.BlockResult;
import org.recension.runtime.db.Sql;
import org.recension.runtime.db.Transactions;

/**
 * The blocks that wait to be compared, in parts that any replica can take. A part is compared in one transaction, which
 * locks its row, stores the results and deletes it. So a part is done once, and that of a dead replica is free again.
 */
@Singleton
public class Parts {
    /** The leader and the queue's consumer compare a part each, which is work enough for two cores. */
    private final boolean hasIdleCores = Runtime.getRuntime().availableProcessors() > 2;

    private final Sql sql;
    private final Transactions transactions;
    private final Entities entities;
    private final BlockResults results;
    private volatile @Nullable Filing ours;

    private record Part(long id, UUID filing, RuleSet rules, boolean full, List<Block> blocks) {}

    Parts(Sql sql, Transactions transactions, Entities entities, BlockResults results) {
        this.sql = sql;
        this.transactions = transactions;
        this.entities = entities;
        this.results = results;
    }

    /** Lets this replica compare the parts of its own filing from the features that it has read already. */
    public void share(@Nullable Filing filing) {
        ours = filing;
    }

    public long waiting() {
        return sql.number("select count(*) from part");
    }

    /** Compares the first part that nobody has taken, and says whether there was one. */
    public boolean compareNext() {
        return transactions.call(() -> {
            Optional<Part> next = sql.first(
                    "select * from part where revision = ? order by id limit 1 for update skip locked",
                    row -> new Part(
                            row.number("id"),
                            row.uuid("filing"),
                            RuleSet.named(row.text("rule_version")),
                            row.flag("is_full"),
                            Block.unpack(row.bytes("blocks"))),
                    Matchers.REVISION);
            next.ifPresent(this::compare);
            return next.isPresent();
        });
    }

    void add(PartBatch batch, Filing filing, boolean full) {
        sql.copy(
                "part (filing, rule_version, revision, is_full, blocks)",
                rows -> batch.packed()
                        .forEach(blocks ->
                                rows.add(filing.id(), filing.matchers().rules(), Matchers.REVISION, full, blocks)));
    }

    /** Waits for the parts that are being compared. */
    void clear() {
        sql.update("delete from part");
    }

    private void compare(Part part) {
        Filing shared = ours;
        Filing filing =
                shared != null && shared.id().equals(part.filing()) ? shared : new Filing(part.rules(), entities);
        Map<UUID, Stored> members = filing.cache()
                .get(part.blocks().stream()
                        .flatMap(block -> block.members().stream())
                        .toList());
        Map<Long, BlockResult> compared = StreamSupport.stream(part.blocks().spliterator(), hasIdleCores)
                .collect(Collectors.toMap(
                        Block::key,
                        block -> filing.matchers()
                                .compare(
                                        block.key(),
                                        block.members().stream()
                                                .map(members::get)
                                                .filter(Objects::nonNull)
                                                .toList())));
        if (part.full()) {
            results.add(compared);
        } else {
            results.replace(compared);
        }
        sql.update("delete from part where id = ?", part.id());
        sql.update(
                """
                update job set compared = compared + ?, done = done + 1
                where status = 'RUNNING' and phase in ('filing', 'comparing')""", compared.values().stream().mapToLong(BlockResult::compared).sum());
    }
}
