package org.recension.fusion.golden;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.recension.model.CatalogueRecord;
import org.recension.model.GoldenRecord;
import org.recension.model.Ids;
import org.recension.model.TextField;
import org.recension.model.TrustOrder;
import org.recension.model.decisions.Policy;

/** Makes golden records. The result depends on the members and the ruling alone, and not on the members' order. */
public final class Fusion {

    private static final List<TextField> TEXTS = List.of(TextField.values());
    private static final List<String> TEXT_KEYS =
            TEXTS.stream().map(TextField::key).toList();

    private Fusion() {}

    /** @param members one or more, the ruling's master among them */
    public static GoldenRecord fuse(
            Collection<Source<CatalogueRecord>> members, Ruling ruling, UUID workId, TrustOrder trust) {
        if (members.size() == 1) {
            return alone(members.iterator().next(), workId);
        }
        Comparator<Source<CatalogueRecord>> masterFirst =
                Comparator.comparing(member -> !member.id().equals(ruling.master()));
        Comparator<Source<CatalogueRecord>> trustedFirst =
                Comparator.comparingInt(member -> trust.rank(member.value().source()));
        var order = ruling.policy() == Policy.KEEP_PRIMARY
                ? masterFirst.thenComparing(trustedFirst)
                : trustedFirst.thenComparing(masterFirst);
        var draft = new Draft(
                members.stream()
                        .sorted(order.thenComparing(Source::id, Ids.ORDER))
                        .toList(),
                ruling);
        SingleValues.fuse(draft);
        Abstracts.fuse(draft);
        ContributorLists.fuse(draft);
        Unions.fuse(draft);
        return draft.finish(workId);
    }

    /** The golden record of a record that has no duplicates: all its values as they were given. */
    public static GoldenRecord alone(Source<CatalogueRecord> source, UUID workId) {
        CatalogueRecord record = source.value();
        Links links = Links.of(record);
        var provenance = new LinkedHashMap<String, UUID>();
        for (int i = 0; i < TEXTS.size(); i++) {
            note(provenance, TEXT_KEYS.get(i), Draft.isPresent(TEXTS.get(i).of(record)), source);
        }
        note(provenance, "year", record.year() != null, source);
        note(provenance, "contributors", !record.contributors().isEmpty(), source);
        note(provenance, "identifiers", !record.identifiers().isEmpty(), source);
        note(provenance, "cited_by_count", record.citedByCount() != null, source);
        note(provenance, "url", links.url() != null, source);
        note(provenance, "urls", !record.urls().isEmpty(), source);
        note(provenance, "extra", !record.extra().isEmpty(), source);
        return new GoldenRecord(
                source.id(),
                workId,
                source.version(),
                record,
                List.of(memberOf(source)),
                links.url(),
                links.related(),
                provenance,
                Map.of());
    }

    static GoldenRecord.Member memberOf(Source<CatalogueRecord> source) {
        return new GoldenRecord.Member(
                source.id(),
                Objects.requireNonNullElse(source.value().source(), ""),
                Objects.requireNonNullElse(source.value().sourceId(), ""));
    }

    private static void note(Map<String, UUID> provenance, String field, boolean present, Source<?> source) {
        if (present) {
            provenance.put(field, source.id());
        }
    }
}
