package org.recension.fusion.export;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.authorities.Authorities;
import org.recension.fusion.authorities.AuthorityKey;
import org.recension.fusion.authorities.AuthorityRedirects;
import org.recension.fusion.records.StoredRecord;
import org.recension.model.GoldenRecord;
import org.recension.runtime.db.Sql;

/** Reads all golden records, or those that changed after a time, in the order of their ids and in bounded memory. */
@Singleton
class GoldenStream {

    private static final String QUERY =
            "select " + StoredRecord.COLUMNS + ", changed_at > ? as changed from record master where "
                    + StoredRecord.IS_GOLDEN + " and changed_at > ? order by id";
    private static final String BEGINNING = "-infinity";

    private final Sql sql;
    private final Authorities authorities;

    GoldenStream(Sql sql, Authorities authorities) {
        this.sql = sql;
        this.authorities = authorities;
    }

    /**
     * A merge of authorities marks no record as changed, so after one all records are read to find those that link to it.
     *
     * @param preparation runs on another thread, while the caller's reads on
     */
    <T> void forEach(@Nullable Instant since, Function<GoldenRecord, T> preparation, Consumer<T> action) {
        AuthorityRedirects redirects = authorities.allRedirects();
        Set<AuthorityKey> moved = since == null ? Set.of() : authorities.redirectedAfter(since);
        boolean readsAll = since == null || !moved.isEmpty();
        if (readsAll) {
            sql.update("set local enable_sort = off");
        }
        var ahead = new WorkAhead<Optional<T>>(prepared -> prepared.ifPresent(action));
        sql.forEach(
                QUERY,
                row -> {
                    var stored = new StoredRecord(row);
                    boolean changed = row.flag("changed");
                    ahead.add(
                            stored.size(),
                            () -> Optional.of(stored.golden())
                                    .filter(golden -> changed
                                            || AuthorityKey.of(golden.record()).stream()
                                                    .anyMatch(moved::contains))
                                    .map(redirects::follow)
                                    .map(preparation));
                },
                since == null ? BEGINNING : since,
                readsAll ? BEGINNING : since);
        ahead.finish();
    }
}
