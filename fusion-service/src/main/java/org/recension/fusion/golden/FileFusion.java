package org.recension.fusion.golden;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.recension.model.CatalogueFile;
import org.recension.model.Ids;
import org.recension.model.decisions.ChoosableFields;

/** Fuses files, alike under both policies: the master with its gaps filled, and URLs and records united. */
public final class FileFusion {

    private final List<Source<CatalogueFile>> ranked;
    private final Ruling ruling;

    private FileFusion(List<Source<CatalogueFile>> ranked, Ruling ruling) {
        this.ranked = ranked;
        this.ruling = ruling;
    }

    /** @param members one or more, the ruling's master among them */
    public static CatalogueFile fuse(Collection<Source<CatalogueFile>> members, Ruling ruling) {
        var masterFirst = Comparator.comparing(
                        (Source<CatalogueFile> member) -> !member.id().equals(ruling.master()))
                .thenComparing(Source::id, Ids.ORDER);
        return new FileFusion(members.stream().sorted(masterFirst).toList(), ruling).file();
    }

    private CatalogueFile file() {
        CatalogueFile master = ranked.get(0).value();
        return new CatalogueFile(
                master.source(),
                master.sourceId(),
                one("kind", CatalogueFile::kind),
                one("sha1", CatalogueFile::sha1),
                one("sha256", CatalogueFile::sha256),
                one("md5", CatalogueFile::md5),
                one("size", CatalogueFile::size),
                one("mimetype", CatalogueFile::mimetype),
                all(CatalogueFile::urls),
                all(CatalogueFile::recordIds),
                extra());
    }

    private <V> @Nullable V one(String name, Function<CatalogueFile, @Nullable V> field) {
        UUID chosen = ruling.fields().get(name);
        for (Source<CatalogueFile> member : ranked) {
            V value = field.apply(member.value());
            if (chosen == null ? Draft.isPresent(value) : chosen.equals(member.id())) {
                return value;
            }
        }
        return null;
    }

    private Map<String, JsonNode> extra() {
        var extra = new HashMap<String, JsonNode>();
        for (Source<CatalogueFile> member : ranked) {
            member.value().extra().forEach((key, value) -> {
                UUID chosen = ruling.fields().get(ChoosableFields.EXTRA_PREFIX + key);
                if (chosen == null || chosen.equals(member.id())) {
                    extra.putIfAbsent(key, value);
                }
            });
        }
        return extra;
    }

    private List<String> all(Function<CatalogueFile, List<String>> field) {
        return ranked.stream()
                .flatMap(member -> field.apply(member.value()).stream())
                .distinct()
                .toList();
    }
}
