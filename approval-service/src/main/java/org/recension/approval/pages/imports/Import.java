package org.recension.approval.pages.imports;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.approval.clients.Services;
import org.recension.approval.pages.frame.Fetched;
import org.recension.model.Absent;

/** An import, as validation-service gives it. */
public record Import(
        UUID id,
        String status,
        @Nullable String filename,
        @Nullable String format,
        double progress,
        Rows counts,
        long problemCount,
        List<String> unknownColumns,
        @Nullable String resolution,
        Instant createdAt) {

    /** What became of the file's rows. */
    public record Rows(long created, long updated, long unchanged, long refused) {}

    /** @param refused false for a row that was repaired and went in */
    public record Problem(
            @Nullable Long row,
            @Nullable String place,
            boolean refused,
            String error,
            String cause,
            @Nullable String raw) {}

    public Import {
        unknownColumns = Absent.asEmpty(unknownColumns);
    }

    /** The newest first. */
    public static Fetched<List<Import>> latest(Services services, int count) {
        return Fetched.from(() -> services.brief()
                .validation()
                .page("/imports?limit=" + count, Import.class)
                .items());
    }

    public boolean running() {
        return status.equals("RUNNING");
    }

    public String name() {
        return filename == null ? "Unnamed file" : filename;
    }
}
