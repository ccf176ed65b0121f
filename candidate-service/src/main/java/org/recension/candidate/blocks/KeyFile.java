package org.recension.candidate.blocks;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.recension.candidate.catalogue.Entities;
import org.recension.candidate.catalogue.Unclustered;
import org.recension.candidate.finding.Matchers;
import org.recension.candidate.finding.Stored;
import org.recension.candidate.matching.RuleSet;
import org.recension.runtime.db.Sql;

/**
 * Who bears which blocking key. An index entry for each key would cost an import more than all its other work, so an
 * import only notes what changed, and a build files the keys, packed into buckets by their first bits. Filing gives the
 * blocks that must be compared.
 */
@Singleton
public class KeyFile {
    private final Sql sql;
    private final Entities entities;
    private final Unclustered unclustered;
    private final Parts parts;

    KeyFile(Sql sql, Entities entities, Unclustered unclustered, Parts parts) {
        this.sql = sql;
        this.entities = entities;
        this.unclustered = unclustered;
        this.parts = parts;
    }

    /** The former keys are those of every rule version, since any may be the one that is filed. */
    public void note(Entities.Saved change) {
        if (change.saved().isEmpty()) {
            return;
        }
        long[] formerKeys = Stream.of(RuleSet.values())
                .map(Matchers::new)
                .flatMap(matchers -> change.replaced().stream().map(matchers::keys))
                .flatMapToLong(LongStream::of)
                .toArray();
        sql.update(
                "insert into unfiled values (?::uuid[], ?::bigint[])",
                change.saved().stream().map(Entities.Version::id).toList(),
                formerKeys);
    }

    /** The number of changes that wait to be filed. */
    public long unfiled() {
        return sql.number("select sum(cardinality(ids)) from unfiled");
    }

    /** Starts afresh, in the caller's transaction. Returns the number of changes that were waiting. */
    public long fileEverything(Filing filing) {
        parts.clear();
        long changed =
                sql.number("with taken as (delete from unfiled returning ids) select sum(cardinality(ids)) from taken");
        sql.update("truncate key_bucket");
        sql.update("delete from block");
        var postings = new Postings();
        entities.forEach(entity -> {
            filing.cache().offer(entity);
            post(entity, filing, postings);
        });
        var batch = new PartBatch(entities.count());
        sql.copy(
                "key_bucket (bucket, postings)",
                rows -> postings.forEachBucket((bucket, blocks) -> {
                    rows.add(bucket, Block.pack(blocks));
                    blocks.stream().filter(block -> block.members().size() > 1).forEach(batch::add);
                }));
        parts.add(batch, filing, true);
        unclustered.addEverything();
        return changed;
    }

    /** Files what has changed, in the caller's transaction, and returns the number of those entities. */
    public long fileChanges(Filing filing) {
        var changed = new HashSet<UUID>();
        var buckets = new TreeSet<Integer>();
        sql.forEach("delete from unfiled returning ids, former_keys", row -> {
            changed.addAll(row.list("ids", UUID.class));
            row.list("former_keys", Long.class).forEach(key -> buckets.add(Postings.bucketOf(key)));
        });
        var postings = new Postings();
        filing.cache().get(changed).values().forEach(entity -> post(entity, filing, postings));
        var added = new HashMap<Integer, List<Block>>();
        postings.forEachBucket(added::put);
        buckets.addAll(added.keySet());
        var filed = new HashMap<Integer, byte[]>();
        sql.forEach(
                "delete from key_bucket where bucket = any(?::int[]) returning bucket, postings",
                row -> filed.put(row.integer("bucket"), row.bytes("postings")),
                buckets);
        var batch = new PartBatch(changed.size());
        sql.copy("key_bucket (bucket, postings)", rows -> {
            for (int bucket : buckets) {
                List<Block> before = Block.unpack(filed.getOrDefault(bucket, new byte[0]));
                rows.add(bucket, Block.pack(revise(before, changed, added.getOrDefault(bucket, List.of()), batch)));
            }
        });
        parts.add(batch, filing, false);
        unclustered.add(changed);
        return changed.size();
    }

    /** One bucket's blocks after the change. A touched block is compared if it has, or had, a pair in it. */
    private static List<Block> revise(List<Block> before, Set<UUID> changed, List<Block> added, PartBatch batch) {
        var after = new LinkedHashMap<Long, Block>();
        var touched = new HashSet<Long>();
        var hadPair = new HashSet<Long>();
        for (Block block : before) {
            after.put(block.key(), block);
            if (block.members().size() > 1) {
                hadPair.add(block.key());
            }
            if (block.members().removeIf(changed::contains)) {
                touched.add(block.key());
            }
        }
        for (Block block : added) {
            touched.add(block.key());
            after.computeIfAbsent(block.key(), key -> new Block(key, new ArrayList<>()))
                    .members()
                    .addAll(block.members());
        }
        after.values().stream()
                .filter(block -> touched.contains(block.key()))
                .filter(block -> block.members().size() > 1 || hadPair.contains(block.key()))
                .forEach(batch::add);
        return after.values().stream()
                .filter(block -> !block.members().isEmpty())
                .toList();
    }

    private static void post(Stored entity, Filing filing, Postings postings) {
        for (long key : filing.matchers().keys(entity)) {
            postings.add(key, entity.id());
        }
    }
}
