package org.recension.validation.imports;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An import as it stands.
 *
 * @param progress the share of the file that has been read, from 0 to 1
 * @param problems the first of them; left out of lists
 * @param unknownColumns those that went to {@code extra}
 */
public record ImportView(
        UUID id,
        ImportStatus status,
        @Nullable String filename,
        @Nullable String source,
        @Nullable String format,
        @Nullable String encoding,
        NamePolicy names,
        double progress,
        ImportCounts counts,
        long problemCount,
        @Nullable List<Problem> problems,
        List<String> unknownColumns,
        @Nullable String error,
        @Nullable String resolution,
        String requestedBy,
        Instant createdAt) {

    public enum ImportStatus {
        RUNNING,
        /** candidate-service and fusion-service have all of it. */
        DONE,
        FAILED
    }

    public record ImportCounts(long created, long updated, long unchanged, long refused) {}
}
