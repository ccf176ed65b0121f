package org.recension.bench.scale;

import static org.recension.model.events.Service.CANDIDATE;
import static org.recension.model.events.Service.FUSION;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.recension.bench.accuracy.Prediction;
import org.recension.cli.client.Api;
import org.recension.cli.client.Builds;
import org.recension.cli.client.Imports;
import org.recension.cli.client.RunStatus;
import org.recension.cli.stack.DataFolder;
import org.recension.cli.stack.Endpoints;
import org.recension.cli.stack.Installation;
import org.recension.cli.stack.Supervisor;
import org.recension.model.decisions.Confidence;
import org.recension.model.events.Service;

/**
 * The embedded stack as {@code recension up} starts it, with its durable settings and heap limits, and the steps that
 * are timed on it.
 */
final class Services implements AutoCloseable {
    private static final Duration INDEXING_LIMIT = Duration.ofMinutes(15);
    private static final int INDEXING_POLL_MILLIS = 250;

    private final DataFolder folder;
    private final Thread stopOnExit;
    private final Endpoints atStart;
    private final Api api;

    /** @param counts as the job gives them */
    record Build(double seconds, Map<String, JsonNode> counts) {
        long count(String name) throws IOException {
            JsonNode count = counts.get(name);
            if (count == null) {
                throw new IOException("The build does not report " + name + ".");
            }
            return count.asLong();
        }
    }

    private record Member(UUID id) {}

    private record Group(UUID masterId, List<Member> members) {}

    private record Search(boolean indexing) {}

    Services(Path folder) throws IOException, InterruptedException {
        this.folder = DataFolder.at(folder);
        this.atStart = Supervisor.detach(Installation.current(), this.folder, 0);
        this.stopOnExit = Supervisor.stopOnExit(this.folder);
        this.api = new Api(atStart);
    }

    Api api() {
        return api;
    }

    ProcessorTime countProcessorTime() {
        return new ProcessorTime(atStart);
    }

    Connection database() throws IOException, SQLException {
        return folder.database();
    }

    /** The service's first process, which has ended if it ran out of heap. */
    long firstPid(Service service) {
        return atStart.pids().getOrDefault(service.label(), 0L);
    }

    /** Seconds from the start of the upload until every service has every record. */
    double importFile(Path file, long records) throws IOException, InterruptedException, SQLException {
        return Table.time(() -> {
            Imports.Import done =
                    new Imports(api).run(file, file.toFile().getName(), Imports.Options.NONE, state -> {});
            if (done.status() != RunStatus.DONE || done.counts().read() != records) {
                throw new IOException("The import of " + records + " records ended as " + done.status() + " with "
                        + done.counts() + ". " + done.resolution());
            }
        });
    }

    /** From the request until approval-service has all proposals. */
    Build build(boolean full) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Builds.Job job = new Builds(api).run(new Builds.Params(null, null, full), state -> {});
        return new Build((System.nanoTime() - start) / 1e9, job.counts());
    }

    /** Reads an answer to its end, and returns its size in bytes. */
    long fetch(Service service, String path) throws IOException, InterruptedException {
        try (InputStream body = api.download(service, path).body()) {
            return body.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** Adds the duplicates that builds have proposed with that confidence, and that are open or applied. */
    void addDuplicates(Confidence confidence, Prediction prediction) throws IOException, InterruptedException {
        for (String status : List.of("OPEN", "APPLIED")) {
            api.forEach(
                    CANDIDATE,
                    "/groups?kind=duplicate&entity_type=record&status=" + status + "&confidence=" + confidence.label(),
                    Group.class,
                    group -> group.members().forEach(member -> prediction.merge(member.id(), group.masterId())));
        }
    }

    /** Searches until the index has caught up, and returns the seconds that took. */
    double awaitSearchIndex() throws IOException, InterruptedException, SQLException {
        Instant deadline = Instant.now().plus(INDEXING_LIMIT);
        return Table.time(() -> {
            while (api.get(FUSION, "/search?q=recension&limit=1", Search.class).indexing()) {
                if (Instant.now().isAfter(deadline)) {
                    throw new IOException("The search index is not ready after " + INDEXING_LIMIT + ".");
                }
                Thread.sleep(INDEXING_POLL_MILLIS);
            }
        });
    }

    @Override
    public void close() throws IOException {
        try {
            Supervisor.stop(folder);
            Runtime.getRuntime().removeShutdownHook(stopOnExit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
