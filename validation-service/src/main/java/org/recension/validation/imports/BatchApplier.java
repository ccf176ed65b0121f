package org.recension.validation.imports;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import org.recension.runtime.db.Transactions;
import org.recension.validation.admission.Admission;
import org.recension.validation.admission.Admission.Terms;
import org.recension.validation.admission.Door;
import org.recension.validation.imports.Tally.Result;
import org.recension.validation.registry.CatalogueLock;

/** Writes one batch to the catalogue, in the current transaction. */
@Singleton
@Startup
class BatchApplier {
    private final CatalogueLock lock;
    private final Door door;
    private final RecordImporter records;
    private final AuthorityImporter authorities;
    private final Transactions transactions;
    private final Map<Result, Counter> counters = new EnumMap<>(Result.class);

    BatchApplier(
            CatalogueLock lock,
            Door door,
            RecordImporter records,
            AuthorityImporter authorities,
            Transactions transactions,
            MeterRegistry meters) {
        this.lock = lock;
        this.door = door;
        this.records = records;
        this.authorities = authorities;
        this.transactions = transactions;
        for (Result result : Result.values()) {
            counters.put(result, meters.counter("validation.import.rows", "result", result.label()));
        }
    }

    void apply(Job job, Batch batch) {
        if (batch.records.isEmpty()) {
            lock.takeWithoutNames();
        } else {
            lock.take();
            records.applyRecords(batch.records, new Admission(terms(job), job.requestedBy(), job.tag()), batch.tally);
        }
        if (!batch.files.isEmpty()) {
            records.applyFiles(batch.files, job.tag(), batch.tally);
        }
        authorities.apply(batch.authorities, job.id(), job.options().authoritySource(), batch.tally);
        transactions.afterCommit(
                () -> counters.forEach((result, counter) -> counter.increment(batch.tally.of(result))));
    }

    private Terms terms(Job job) {
        return switch (job.options().namePolicy()) {
            case KEEP -> Terms.KEEP;
            case REGISTER -> Terms.REGISTER;
            case VALIDATE -> door.terms(false);
        };
    }
}
