package org.recension.candidate.builds;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.recension.model.Ids;
import org.recension.runtime.access.Caller;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;
import org.recension.runtime.http.StrictInput;

/** Starts builds and tells how they stand. */
@Path("/jobs")
@Tag(name = "jobs")
public class JobResource {
    private final Jobs jobs;
    private final JobRunner runner;
    private final Endings endings;
    private final Caller caller;

    JobResource(Jobs jobs, JobRunner runner, Endings endings, Caller caller) {
        this.jobs = jobs;
        this.runner = runner;
        this.endings = endings;
        this.caller = caller;
    }

    @POST
    @ResponseStatus(202)
    @APIResponse(
            responseCode = "202",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Job.class)))
    @RolesAllowed(Roles.WRITER)
    @Operation(summary = "Start a build, or join a like one that has not yet begun")
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = JobRequest.class)))
    public Job start(@Nullable String body) {
        UUID id = runner.trigger(StrictInput.read(body, JobRequest.class).order(), caller.name());
        return Job.of(jobs.read(id).orElseThrow());
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.READER)
    @Operation(summary = "Read a job's status, progress, counts and sample")
    public Job get(@PathParam("id") String id) {
        endings.endDelivered();
        return Ids.parse(id)
                .flatMap(jobs::read)
                .map(Job::of)
                .orElseThrow(() -> ApiException.notFound("There is no job with that id. GET /jobs lists them."));
    }

    @GET
    @RolesAllowed(Roles.READER)
    @Operation(summary = "List the jobs, newest first")
    public Page<Job> list(@BeanParam Paging paging) {
        long before = paging.after(Long::valueOf).orElse(Long.MAX_VALUE);
        return paging.page(jobs.newestBefore(before, paging.fetchSize()), row -> row.number)
                .map(Job::of);
    }
}
