package org.recension.cli.client;

import static org.recension.model.events.Service.VALIDATION;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.recension.model.Absent;
import org.recension.model.Json;

/** Imports into validation-service. */
public final class Imports {
    private final Api api;

    /** How to read a file. What is null is found from the content. */
    public record Options(
            @Nullable String source,
            @Nullable String format,
            @Nullable String encoding,
            @Nullable String columns,
            @Nullable String entityType,
            @Nullable String names) {
        public static final Options NONE = new Options(null, null, null, null, null, null);
    }

    public record Counts(long created, long updated, long unchanged, long refused) {
        public long read() {
            return created + updated + unchanged;
        }
    }

    public record Import(
            String id,
            RunStatus status,
            @Nullable String format,
            @Nullable String encoding,
            Counts counts,
            long problemCount,
            List<Problem> problems,
            List<String> unknownColumns,
            @Nullable String error,
            @Nullable String resolution) {
        public Import {
            problems = Absent.asEmpty(problems);
            unknownColumns = Absent.asEmpty(unknownColumns);
        }
    }

    /** @param refused false if the row went in, repaired or with a warning */
    public record Problem(
            @Nullable Long row,
            @Nullable String place,
            boolean refused,
            @Nullable String error,
            String cause,
            @Nullable String raw) {}

    public Imports(Api api) {
        this.api = api;
    }

    /** Returns once the import has failed, or every service has it. */
    public Import run(Path file, String filename, Options options, Consumer<Import> progress)
            throws IOException, InterruptedException {
        String path = Api.with("/imports", "filename", filename);
        path = Api.with(path, "source", options.source());
        path = Api.with(path, "format", options.format());
        path = Api.with(path, "encoding", options.encoding());
        path = Api.with(path, "columns", options.columns());
        path = Api.with(path, "entity_type", options.entityType());
        path = Api.with(path, "names", options.names());
        Accepted accepted = Api.read(api.upload(VALIDATION, path, file), Json.MAPPER.constructType(Accepted.class));
        return Polling.until(
                () -> api.get(VALIDATION, "/imports/" + accepted.id(), Import.class),
                state -> state.status() != RunStatus.RUNNING,
                progress);
    }

    public void forEachProblem(Import done, Api.Sink<Problem> sink) throws IOException, InterruptedException {
        api.forEach(VALIDATION, "/imports/" + done.id() + "/problems", Problem.class, sink);
    }
}
