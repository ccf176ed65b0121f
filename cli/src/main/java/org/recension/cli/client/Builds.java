package org.recension.cli.client;

import static org.recension.model.events.Service.CANDIDATE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.recension.model.Absent;

/** Builds in candidate-service. */
public final class Builds {
    private final Api api;

    /** What is null is left to the service. */
    public record Params(
            @Nullable String ruleVersion,
            @Nullable LocalDate sinceDate,
            @Nullable Boolean full) {}

    public record Progress(@Nullable String phase, long done, long total) {}

    /** @param counts by name, as the service gives them */
    public record Job(
            String id,
            RunStatus status,
            @Nullable String ruleVersion,
            @Nullable Progress progress,
            Map<String, JsonNode> counts,
            @Nullable String resolution) {
        public Job {
            counts = Absent.asEmpty(counts);
        }
    }

    private record Request(String jobType, Params params) {}

    public Builds(Api api) {
        this.api = api;
    }

    /** Returns once approval-service has all the proposals, and throws if the build fails. */
    public Job run(Params params, Consumer<Job> progress) throws IOException, InterruptedException {
        Accepted accepted =
                api.post(CANDIDATE, "/jobs", new Request("AUTHORITY_CANDIDATE_BUILD", params), Accepted.class);
        Job job = Polling.until(
                () -> api.get(CANDIDATE, "/jobs/" + accepted.id(), Job.class),
                state -> state.status() != RunStatus.RUNNING,
                progress);
        if (job.status() == RunStatus.FAILED) {
            throw new IOException("The build failed. " + job.resolution());
        }
        return job;
    }
}
