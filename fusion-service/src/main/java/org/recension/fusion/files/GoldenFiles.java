package org.recension.fusion.files;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.recension.fusion.records.GoldenRecords;
import org.recension.fusion.records.Standing;
import org.recension.model.CatalogueFile;
import org.recension.runtime.db.Sql;

/** Reads files as readers see them: fused, and attached to the masters of their records. */
@Singleton
public class GoldenFiles {

    private final Sql sql;
    private final GoldenRecords records;

    GoldenFiles(Sql sql, GoldenRecords records) {
        this.sql = sql;
        this.records = records;
    }

    /** The file that each id leads to, if it leads to one. */
    public Map<UUID, GoldenFile> of(Collection<UUID> ids) {
        var found = new HashMap<UUID, GoldenFile>();
        sql.forEach(
                """
                select asked.ids, master.id, coalesce(master.golden, master.body) as json, array(
                  select id from file where (master_id = master.id or id = master.id) and not deleted order by id) as members
                from (select coalesce(master_id, id) as master_id, array_agg(id) as ids from file where id = any(?::uuid[]) group by 1) asked
                join file master on master.id = asked.master_id where not master.deleted""",
                row -> {
                    var file = new GoldenFile(
                            row.uuid("id"), row.json("json", CatalogueFile.class), row.list("members", UUID.class));
                    row.list("ids", UUID.class).forEach(id -> found.put(id, file));
                },
                ids);
        UnaryOperator<CatalogueFile> toMasters =
                toMasters(found.values().stream().map(GoldenFile::file).toList());
        found.replaceAll((id, file) -> new GoldenFile(file.id(), toMasters.apply(file.file()), file.memberIds()));
        return found;
    }

    /** The files of each source record that has any, in the order of their ids. Two files that are one may both be listed. */
    public Map<UUID, List<GoldenFile>> attachedTo(Collection<UUID> recordIds) {
        record Link(UUID record, UUID file) {}
        List<Link> links = sql.list(
                "select record_id, file_id from file_record where record_id = any(?::uuid[]) order by file_id",
                row -> new Link(row.uuid("record_id"), row.uuid("file_id")),
                recordIds);
        Map<UUID, GoldenFile> files =
                links.isEmpty() ? Map.of() : of(links.stream().map(Link::file).toList());
        var attached = new HashMap<UUID, List<GoldenFile>>();
        for (Link link : links) {
            GoldenFile file = files.get(link.file());
            if (file != null) {
                attached.computeIfAbsent(link.record(), none -> new ArrayList<>())
                        .add(file);
            }
        }
        return attached;
    }

    /** Moves any of these files to the masters of its records. The id of a record that is yet to come is kept. */
    public UnaryOperator<CatalogueFile> toMasters(Collection<CatalogueFile> files) {
        Map<UUID, Standing> standings = files.isEmpty()
                ? Map.of()
                : records.standings(files.stream()
                        .flatMap(file -> FileStore.recordsOf(file).stream())
                        .toList());
        return file -> {
            List<String> masters = FileStore.recordsOf(file).stream()
                    .map(id -> {
                        Standing standing = standings.get(id);
                        return (standing == null ? id : standing.masterId()).toString();
                    })
                    .distinct()
                    .toList();
            return file.withRecordIds(masters);
        };
    }
}
