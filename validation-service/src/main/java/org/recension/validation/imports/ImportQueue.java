package org.recension.validation.imports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.recension.formats.CatalogueReader;
import org.recension.model.Json;
import org.recension.runtime.Correlation;
import org.recension.runtime.db.Sql;
import org.recension.runtime.events.Outbox;
import org.recension.validation.imports.Tally.Result;

/**
 * The state of imports. A lease keeps replicas from reading one file side by side, but nothing rests on it: a batch commits
 * only if the import still stands where the batch begins, so no row is ever applied twice.
 */
@Singleton
class ImportQueue {
    private static final String LEASE = "clock_timestamp() + interval '8 seconds'";

    private final Sql sql;
    private final Outbox outbox;

    ImportQueue(Sql sql, Outbox outbox) {
        this.sql = sql;
        this.outbox = outbox;
    }

    void add(UUID id, ImportOptions options, String caller) {
        sql.update(
                "insert into import (id, options, requested_by, correlation_id) values (?, ?, ?, ?)",
                id,
                Json.write(options),
                caller,
                Correlation.current());
    }

    /** The oldest import that has not ended, unless a replica is at work on it. Later ones wait their turn. */
    Optional<Job> claim() {
        return sql.first(
                "update import set attempts = attempts + 1, leased_until = " + LEASE + """
                 where number = (select min(number) from import where not delivered and not ended)
                  and not ended and leased_until < clock_timestamp()
                returning *""",
                row -> new Job(
                        row.uuid("id"),
                        row.json("options", ImportOptions.class),
                        row.text("requested_by"),
                        row.textOrNull("correlation_id"),
                        row.number("applied"),
                        row.integer("attempts")));
    }

    void renew(Job job) {
        sql.update("update import set leased_until = " + LEASE + " where id = ?", job.id());
    }

    /** Holds the import to the end of the transaction, unless another replica has got further. */
    boolean holdAt(Job job, long applied) {
        return sql.update(
                        "update import set attempts = 1 where id = ? and applied = ? and not ended", job.id(), applied)
                == 1;
    }

    void advance(Job job, Batch batch, CatalogueReader reader) {
        Tally tally = batch.tally;
        List<Problem> problems = tally.problems();
        long total = sql.number(
                "update import set leased_until = " + LEASE + """
                , applied = applied + ?, progress = ?, created = created + ?, updated = updated + ?,
                  unchanged = unchanged + ?, refused = refused + ?, problem_count = problem_count + ?,
                  format = ?, encoding = ?, unknown_columns = ?
                where id = ? returning problem_count""",
                batch.size(),
                reader.progress(),
                tally.of(Result.CREATED),
                tally.of(Result.UPDATED),
                tally.of(Result.UNCHANGED),
                tally.of(Result.REFUSED),
                problems.size(),
                reader.format(),
                reader.encoding(),
                Json.write(reader.unknownColumns()),
                job.id());
        if (!problems.isEmpty()) {
            sql.copy("import_problem (import_id, number, body)", rows -> {
                long number = total - problems.size();
                for (Problem problem : problems) {
                    rows.add(job.id(), ++number, Json.write(problem));
                }
            });
        }
    }

    void end(Job job) {
        sql.update("update import set ended = true, progress = 1 where id = ?", job.id());
    }

    void fail(Job job, String error, String resolution) {
        sql.update(
                "update import set ended = true, error = ?, resolution = ? where id = ? and not ended",
                error,
                resolution.replace('\0', ' '),
                job.id());
    }

    /** The imports up to this number whose events may still be on their way. */
    List<UUID> undeliveredUpTo(long number) {
        return sql.list("select id from import where not delivered and number <= ?", row -> row.uuid("id"), number);
    }

    /** Notes which imports the other services have in full, so that nobody need ask again. */
    void noteDeliveries() {
        for (UUID id : sql.list("select id from import where not delivered and ended", row -> row.uuid("id"))) {
            if (outbox.delivery(id.toString()) == Outbox.Delivery.DELIVERED) {
                sql.update("update import set delivered = true where id = ?", id);
            }
        }
    }
}
