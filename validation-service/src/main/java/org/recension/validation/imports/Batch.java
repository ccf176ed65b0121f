package org.recension.validation.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.recension.formats.Item;
import org.recension.formats.Place;
import org.recension.model.CatalogueFile;
import org.recension.model.CatalogueRecord;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.validation.books.Versions;

/** The items of a file that one transaction applies. All that needs no lock is done as they are added. */
final class Batch {
    private static final int MAX_ITEMS = 2000;
    private static final int MAX_BYTES = 4 << 20;

    /** Names and ids are added after the size is checked. */
    private static final int MAX_ROW_BYTES = Versions.MAX_BODY_BYTES - (1 << 20);

    final List<Row<CatalogueRecord>> records = new ArrayList<>();
    final List<Row<CatalogueFile>> files = new ArrayList<>();
    final List<Item.OfAuthority> authorities = new ArrayList<>();
    final Tally tally = new Tally();
    private int size;
    private long bytes;

    /** A record or a file, with its id and its JSON. */
    record Row<T>(Place place, UUID id, T value, byte[] json) {}

    int size() {
        return size;
    }

    /** A record waits for the next batch if authorities precede it, so that it can link to them. */
    boolean hasRoomFor(Item item) {
        return size < MAX_ITEMS && bytes < MAX_BYTES && (authorities.isEmpty() || !(item instanceof Item.OfRecord));
    }

    void add(Item item) {
        size++;
        if (item instanceof Item.OfRecord row) {
            CatalogueRecord record = row.record();
            UUID id = Ids.record(Objects.requireNonNull(record.source()), Objects.requireNonNull(record.sourceId()));
            byte[] json = Json.bytes(record);
            if (fits(row.place(), record, json)) {
                records.add(new Row<>(row.place(), id, record, json));
            }
        } else if (item instanceof Item.OfFile row) {
            addFile(row.place(), row.file());
        } else if (item instanceof Item.OfAuthority row) {
            if (fits(row.place(), row.authority(), Json.bytes(row.authority()))) {
                authorities.add(row);
            }
        } else if (item instanceof Item.Problem problem) {
            tally.add(Problem.of(problem));
        }
    }

    private void addFile(Place place, CatalogueFile given) {
        var recordIds = new ArrayList<String>();
        for (String reference : given.recordIds()) {
            UUID id = Ids.recordReference(reference).orElse(null);
            if (id == null) {
                String cause = "each of record_ids must be a record's UUID or source:source_id";
                tally.add(Problem.refusal(place, "invalid_record_id", cause, given));
                return;
            }
            recordIds.add(id.toString());
        }
        CatalogueFile file = given.withRecordIds(recordIds.stream().distinct().toList());
        byte[] json = Json.bytes(file);
        if (fits(place, file, json)) {
            UUID id = Ids.file(Objects.requireNonNull(file.source()), Objects.requireNonNull(file.sourceId()));
            files.add(new Row<>(place, id, file, json));
        }
    }

    private boolean fits(Place place, Object value, byte[] json) {
        if (json.length > MAX_ROW_BYTES) {
            tally.add(Problem.refusal(place, "too_large", "as JSON the row is past the limit of 14 MiB", value));
            return false;
        }
        bytes += json.length;
        return true;
    }
}
