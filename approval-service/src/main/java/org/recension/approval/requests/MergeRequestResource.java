package org.recension.approval.requests;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.recension.approval.bulk.BulkApprovals;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.StrictInput;
import org.recension.runtime.http.Switches;

/** The route of merge requests. */
@Path("/merge-requests")
public class MergeRequestResource {
    private static final String APPROVE = "approve";
    private static final String DRY_RUN = "dry_run";

    private final MergeRequests requests;
    private final BulkApprovals bulks;

    MergeRequestResource(MergeRequests requests, BulkApprovals bulks) {
        this.requests = requests;
        this.bulks = bulks;
    }

    @POST
    @RolesAllowed(Roles.REVIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Propose, and perhaps approve, a merge for each line")
    @Parameter(name = APPROVE, in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.BOOLEAN))
    @Parameter(name = DRY_RUN, in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.BOOLEAN))
    @RequestBody(
            content =
                    @Content(mediaType = "application/x-ndjson", schema = @Schema(implementation = MergeRequest.class)))
    @APIResponse(
            responseCode = "200",
            description = "A result for each line",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Report.MergeReport.class)))
    public Response submit(UriInfo uri, InputStream body) throws IOException {
        StrictInput.allowOnly(uri, List.of(APPROVE, DRY_RUN));
        boolean approve = Switches.isOn(uri.getQueryParameters().getFirst(APPROVE));
        UUID bulkId = UUID.randomUUID();
        var mode = new Mode(approve, StrictInput.isDryRun(uri), approve ? bulkId : null);
        var report = new Report();
        try {
            requests.submit(new Lines(body), mode, report::add);
            return Response.ok(report.finish(mode.dryRun(), bulks.exists(bulkId) ? bulkId : null))
                    .build();
        } catch (IOException | RuntimeException e) {
            report.close();
            throw e;
        }
    }
}
