package org.recension.fusion.search;

import static org.recension.fusion.catalogue.Store.column;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.authorities.AuthorityKey;
import org.recension.fusion.catalogue.FusionSettings;
import org.recension.fusion.words.SearchWords;
import org.recension.model.CatalogueRecord;
import org.recension.runtime.Worker;
import org.recension.runtime.db.Lexemes;
import org.recension.runtime.db.Row;
import org.recension.runtime.db.Sql;
import org.recension.runtime.db.Transactions;

/**
 * Keeps the words of each source record, which no merge changes. Indexing costs more than all the rest of an import, so
 * it comes afterwards: when the catalogue has been quiet for a while, or as soon as somebody searches.
 */
@Singleton
public class SearchIndex {

    private static final int STEP_RECORDS = 5000;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(2);

    private final Sql sql;
    private final Transactions transactions;
    private final Duration delay;
    private final Worker worker = new Worker("search-index", LOOK_EVERY, this::catchUpIfDue);
    private volatile boolean wanted;

    private record Entry(UUID id, long version, @Nullable Lexemes words, boolean replaces) {}

    SearchIndex(Sql sql, Transactions transactions, FusionSettings settings) {
        this.sql = sql;
        this.transactions = transactions;
        this.delay = settings.searchDelay();
    }

    void start(@Observes StartupEvent event) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent event) {
        worker.stop();
    }

    public boolean reaches(Instant change) {
        return sql.number("select count(*) from search_progress where indexed_to >= ?", change) > 0;
    }

    /** Indexes what has changed so far. If that takes too long it answers false, and the rest follows in the background. */
    boolean catchUp() {
        Instant latest = latestChange();
        long start = System.nanoTime();
        while (!reaches(latest)) {
            if (System.nanoTime() - start > LONGEST_WAIT.toNanos()) {
                wanted = true;
                worker.wake();
                return false;
            }
            transactions.run(this::step);
        }
        return true;
    }

    private void catchUpIfDue() {
        Instant latest = latestChange();
        while (!reaches(latest)
                && (wanted || latestChange().plus(delay).isBefore(Instant.now()))
                && !Thread.currentThread().isInterrupted()) {
            transactions.run(this::step);
        }
        wanted = false;
    }

    /** Takes whole changes, in their order, so that one time says how far it has come. */
    private void step() {
        SearchProgress progress = SearchProgress.lock();
        Instant latest = latestChange();
        Instant until = sql.first(
                        "select changed_at from record where changed_at > ? and changed_at <= ? order by changed_at offset ? limit 1",
                        row -> row.instant("changed_at"),
                        progress.indexedTo,
                        latest,
                        STEP_RECORDS)
                .orElse(latest);
        sql.update("set local work_mem = '64MB'; set local enable_seqscan = off; set local jit = off");
        List<Entry> entries = sql.list("""
                select id, record.version, deleted, body, held.version is not null as replaces
                from record left join lateral (select version from search where record_id = id limit 1) held on true
                where changed_at > ? and changed_at <= ? and held.version is distinct from record.version""", SearchIndex::entryOf, progress.indexedTo, until);
        sql.update(
                "delete from search where record_id = any(?::uuid[])",
                column(entries.stream().filter(Entry::replaces).toList(), Entry::id));
        sql.copy(
                "search (record_id, version, words)",
                rows -> entries.stream()
                        .filter(entry -> entry.words() != null)
                        .forEach(entry -> rows.add(entry.id(), entry.version(), entry.words())));
        if (until.equals(latest)) {
            sql.number(
                    "select gin_clean_pending_list('search_words')"); // Every search would read what is left pending.
        }
        progress.indexedTo = until;
    }

    private Instant latestChange() {
        return sql.first("select changed_at from catalogue", row -> row.instant("changed_at"))
                .orElseThrow();
    }

    private static Entry entryOf(Row row) {
        CatalogueRecord record = row.json("body", CatalogueRecord.class);
        List<String> links = AuthorityKey.of(record).stream()
                .map(key -> SearchWords.link(key.type(), key.id()))
                .toList();
        return new Entry(
                row.uuid("id"),
                row.number("version"),
                row.flag("deleted") ? null : SearchWords.of(record, links),
                row.flag("replaces"));
    }
}
