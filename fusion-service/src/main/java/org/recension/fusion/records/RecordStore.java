package org.recension.fusion.records;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.recension.fusion.catalogue.Catalogue;
import org.recension.fusion.catalogue.Change;
import org.recension.fusion.catalogue.FusionSettings;
import org.recension.fusion.catalogue.Store;
import org.recension.fusion.golden.Source;
import org.recension.fusion.groups.Counts;
import org.recension.fusion.groups.Placement;
import org.recension.fusion.groups.Regrouping;
import org.recension.fusion.groups.Subject;
import org.recension.model.CatalogueRecord;
import org.recension.model.Ids;
import org.recension.runtime.db.Sql;

/** Keeps source records as they were given, with the work and the master of each. */
@Singleton
public class RecordStore extends Store<CatalogueRecord> {

    RecordStore(Sql sql, FusionSettings settings) {
        super(sql, CatalogueRecord.class, new Subject.Records(settings.trust()));
    }

    @Override
    public void insert(List<Change<CatalogueRecord>> changes, Catalogue catalogue) {
        Instant at = catalogue.changedAt();
        sql.copy(
                "record (id, version, changed_at, work_id, deleted, body)",
                rows -> changes.forEach(change -> rows.add(
                        change.id(),
                        change.version(),
                        at,
                        Ids.work(change.id()),
                        change.value() == null,
                        bodyOf(change))));
        reindex(List.of(), changes);
        catalogue.countRecords(Counts.alone(
                changes.stream().filter(change -> change.value() != null).count()));
    }

    @Override
    protected void reindex(Collection<Source<CatalogueRecord>> former, List<Change<CatalogueRecord>> changes) {
        var keys = new ArrayList<Long>();
        var ids = new ArrayList<UUID>();
        former.forEach(source -> IdentifierKeys.of(source.value()).forEach(key -> {
            keys.add(key);
            ids.add(source.id());
        }));
        if (!keys.isEmpty()) {
            sql.update(
                    "delete from record_identifier where (key, record_id) in (select * from unnest(?::bigint[], ?::uuid[]))",
                    keys,
                    ids);
        }
        sql.copy("record_identifier (key, record_id)", rows -> {
            for (Change<CatalogueRecord> change : changes) {
                CatalogueRecord record = change.value();
                if (record != null) {
                    IdentifierKeys.of(record).forEach(key -> rows.add(key, change.id()));
                }
            }
        });
    }

    @Override
    public void save(Regrouping<CatalogueRecord> regrouping, Catalogue catalogue) {
        catalogue.countRecords(regrouping.change());
        Collection<Placement> placed = regrouping.placements();
        sql.update(
                """
                update record held set work_id = new.work_id, golden = new.golden, evidence = new.evidence, changed_at = ?,
                  master_id = coalesce(new.master_id, case when held.master_id is not null then held.id end)
                from unnest(?::uuid[], ?::uuid[], ?::uuid[], ?::text[], ?::text[]) as new (id, master_id, work_id, golden, evidence)
                where held.id = new.id and (coalesce(held.master_id, held.id), held.work_id, held.golden, held.evidence)
                  is distinct from (coalesce(new.master_id, new.id), new.work_id, new.golden, new.evidence)""",
                catalogue.changedAt(),
                column(placed, Placement::id),
                column(placed, Placement::masterId),
                column(placed, Placement::workId),
                goldens(placed),
                evidence(placed));
        Map<UUID, Regrouping.EndedWork> ended = regrouping.endedWorks();
        sql.update(
                """
                insert into work_redirect select *, ?::timestamptz from unnest(?::uuid[], ?::uuid[], ?::text[])
                on conflict (id) do update set record_id = excluded.record_id, evidence = excluded.evidence, changed_at = excluded.changed_at""",
                catalogue.changedAt(),
                ended.keySet(),
                column(ended.values(), Regrouping.EndedWork::record),
                column(ended.values(), work -> jsonOrNull(work.evidence())));
    }
}
