package org.recension.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file, fileset or web capture attached to records.
 *
 * @param recordIds UUIDs once stored; a file to import may also give {@code source:source_id}
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record CatalogueFile(
        @Nullable String source,
        @Nullable String sourceId,
        @Nullable String kind,
        @Nullable String sha1,
        @Nullable String sha256,
        @Nullable String md5,
        @Nullable Long size,
        @Nullable String mimetype,
        List<String> urls,
        List<String> recordIds,
        Map<String, JsonNode> extra) {
    public CatalogueFile {
        urls = Absent.asEmpty(urls);
        recordIds = Absent.asEmpty(recordIds);
        extra = Absent.asEmpty(extra);
    }

    public CatalogueFile withSource(String newSource, String newSourceId) {
        return new CatalogueFile(
                newSource, newSourceId, kind, sha1, sha256, md5, size, mimetype, urls, recordIds, extra);
    }

    public CatalogueFile withRecordIds(List<String> ids) {
        return new CatalogueFile(source, sourceId, kind, sha1, sha256, md5, size, mimetype, urls, ids, extra);
    }
}
