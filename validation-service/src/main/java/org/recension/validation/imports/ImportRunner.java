package org.recension.validation.imports;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.recension.formats.CatalogueReader;
import org.recension.formats.FormatException;
import org.recension.formats.Item;
import org.recension.runtime.Correlation;
import org.recension.runtime.Worker;
import org.recension.runtime.db.SqlFailure;
import org.recension.runtime.db.Transactions;
import org.recension.runtime.events.Outbox;

/**
 * Reads uploads, oldest first, a batch to a transaction. An import that was cut off is read again from its start, since a
 * row's id can depend on the rows before it, and applied from where it stood.
 */
@Singleton
public class ImportRunner {
    private static final Logger LOG = Logger.getLogger(ImportRunner.class);

    /** A file that takes the process down every time must not hold up the queue for ever. */
    private static final int MAX_ATTEMPTS = 8;

    private static final int SKIPS_PER_RENEWAL = 5000;

    private final ImportQueue queue;
    private final Uploads uploads;
    private final BatchApplier applier;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Worker worker;
    private volatile boolean stopping;

    ImportRunner(ImportQueue queue, Uploads uploads, BatchApplier applier, Outbox outbox, Transactions transactions) {
        this.outbox = outbox;
        this.queue = queue;
        this.uploads = uploads;
        this.applier = applier;
        this.transactions = transactions;
        this.worker = new Worker("imports", Duration.ofSeconds(1), this::runAll);
    }

    void start(@Observes StartupEvent event) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        worker.stop();
    }

    void wake() {
        worker.wake();
    }

    private void runAll() {
        for (Optional<Job> next = queue.claim(); next.isPresent() && !stopping; next = queue.claim()) {
            Job job = next.get();
            Correlation.run(job.correlationId(), () -> run(job));
            uploads.sweep();
        }
        uploads.dropSpareIfEnded();
        queue.noteDeliveries();
    }

    private void run(Job job) {
        if (job.attempts() > MAX_ATTEMPTS) {
            queue.fail(
                    job,
                    "import_interrupted",
                    "The import was cut off again and again at one place. Post the file again.");
            return;
        }
        try {
            Path file = uploads.fetch(job.id(), () -> queue.renew(job));
            try (CatalogueReader reader =
                    CatalogueReader.open(file, job.options().reading())) {
                if (read(job, reader)) {
                    uploads.deleteCopies(job.id());
                }
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (FormatException e) {
            failUnlessStopping(job, e.code(), e.getMessage() + " " + e.resolution());
        } catch (IOException e) {
            failUnlessStopping(
                    job,
                    "no_temporary_space",
                    "The file cannot be copied to the service's temporary folder: " + e
                            + ". Make room and post it again.");
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            if (SqlFailure.isPassing(e)) {
                LOG.warnf("Import %s waits for the database: %s", job.id(), e.toString());
            } else if (!stopping) {
                LOG.errorf(e, "Import %s failed", job.id());
                queue.fail(
                        job,
                        "internal_error",
                        "This is our fault. The service's log has the cause, under " + Correlation.current() + ".");
            }
        }
    }

    /** Answers false if another replica has taken over. */
    private boolean read(Job job, CatalogueReader reader) throws InterruptedException {
        for (long skipped = 1; skipped <= job.applied() && reader.next() != null; skipped++) {
            if (skipped % SKIPS_PER_RENEWAL == 0) {
                queue.renew(job);
            }
        }
        long applied = job.applied();
        var batch = new Batch();
        try {
            for (Item item = reader.next(); item != null; item = reader.next()) {
                if (!batch.hasRoomFor(item)) {
                    if (stopping || !commit(job, applied, batch, reader, () -> {})) {
                        return false;
                    }
                    applied += batch.size();
                    outbox.keepPace(job.tag());
                    batch = new Batch();
                }
                batch.add(item);
            }
        } catch (FormatException e) {
            String resolution = e.getMessage() + " " + e.resolution();
            return !stopping && commit(job, applied, batch, reader, () -> queue.fail(job, e.code(), resolution));
        }
        return commit(job, applied, batch, reader, () -> queue.end(job));
    }

    private boolean commit(Job job, long applied, Batch batch, CatalogueReader reader, Runnable ending) {
        return transactions.call(() -> {
            if (!queue.holdAt(job, applied)) {
                return false;
            }
            applier.apply(job, batch);
            queue.advance(job, batch, reader);
            ending.run();
            return true;
        });
    }

    /** Stopping interrupts the thread, which a reader takes for a fault of the file. */
    private void failUnlessStopping(Job job, String error, String resolution) {
        if (!stopping) {
            queue.fail(job, error, resolution);
        }
    }
}
