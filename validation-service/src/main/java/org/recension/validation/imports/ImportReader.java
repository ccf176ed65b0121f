package org.recension.validation.imports;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.runtime.db.Sql;
import org.recension.runtime.events.Outbox;
import org.recension.runtime.events.Outbox.Delivery;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;
import org.recension.validation.imports.ImportView.ImportCounts;
import org.recension.validation.imports.ImportView.ImportStatus;

/** Reads imports and their problems. */
@Singleton
public class ImportReader implements PanacheRepositoryBase<StoredImport, UUID> {
    private static final Paging FIRST_PAGE = new Paging(null, null);

    private final ImportQueue queue;
    private final Outbox outbox;
    private final Sql sql;

    private record Numbered(long number, Problem problem) {}

    ImportReader(ImportQueue queue, Outbox outbox, Sql sql) {
        this.queue = queue;
        this.outbox = outbox;
        this.sql = sql;
    }

    ImportView read(String id) {
        return view(require(id), problems(id, FIRST_PAGE).items());
    }

    Page<ImportView> newestFirst(Paging paging) {
        List<StoredImport> found = find(
                        "number < ?1 order by number desc",
                        paging.after(Long::valueOf).orElse(Long.MAX_VALUE))
                .range(0, paging.size())
                .list();
        return paging.page(found, stored -> stored.number).map(stored -> view(stored, null));
    }

    Page<Problem> problems(String id, Paging paging) {
        List<Numbered> found = sql.list(
                "select number, body from import_problem where import_id = ? and number > ? order by number limit ?",
                row -> new Numbered(row.number("number"), row.json("body", Problem.class)),
                require(id).id,
                paging.after(Long::valueOf).orElse(0L),
                paging.fetchSize());
        return paging.page(found, Numbered::number).map(Numbered::problem);
    }

    private StoredImport require(String id) {
        return Ids.parse(id)
                .flatMap(this::findByIdOptional)
                .orElseThrow(() -> ApiException.notFound("No import has this id. GET /imports lists them."));
    }

    private ImportView view(StoredImport stored, @Nullable List<Problem> problems) {
        ImportOptions options = Json.read(stored.options, ImportOptions.class);
        Delivery delivery = stored.ended && stored.error == null ? delivery(stored) : Delivery.PENDING;
        boolean parked = delivery == Delivery.PARKED;
        ImportStatus status = delivery == Delivery.DELIVERED ? ImportStatus.DONE : ImportStatus.RUNNING;
        return new ImportView(
                stored.id,
                parked || stored.error != null ? ImportStatus.FAILED : status,
                options.filename(),
                options.source(),
                stored.format,
                stored.encoding,
                options.namePolicy(),
                stored.progress,
                new ImportCounts(stored.created, stored.updated, stored.unchanged, stored.refused),
                stored.problemCount,
                problems,
                List.of(Json.read(stored.unknownColumns, String[].class)),
                parked ? "delivery_parked" : stored.error,
                parked
                        ? "Another service could not apply part of it. Replay the message from its /parked-messages."
                        : stored.resolution,
                stored.requestedBy,
                stored.createdAt);
    }

    /** An import's unchanged rows may have been written by an earlier one whose events are still on their way. */
    private Delivery delivery(StoredImport stored) {
        Delivery own = outbox.delivery(stored.id.toString());
        boolean waits = own == Delivery.DELIVERED
                && stored.unchanged > 0
                && queue.undeliveredUpTo(stored.number).stream()
                        .anyMatch(earlier -> outbox.delivery(earlier.toString()) == Delivery.PENDING);
        return waits ? Delivery.PENDING : own;
    }
}
