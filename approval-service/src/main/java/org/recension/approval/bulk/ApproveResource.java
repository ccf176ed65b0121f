package org.recension.approval.bulk;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;
import org.recension.model.EntityType;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Kind;
import org.recension.runtime.access.Roles;

/** The route that approves by filter. */
@Path("/proposals")
public class ApproveResource {
    private final BulkApprovals approvals;

    ApproveResource(BulkApprovals approvals) {
        this.approvals = approvals;
    }

    @POST
    @Path("/approve")
    @RolesAllowed(Roles.REVIEWER)
    @Operation(
            summary = "Approve all the open proposals of a filter",
            description =
                    "The fields of the filter may also stand beside the others, and any field may be a query parameter.")
    @Parameter(name = "kind", in = ParameterIn.QUERY, schema = @Schema(implementation = Kind.class))
    @Parameter(name = "confidence", in = ParameterIn.QUERY, schema = @Schema(implementation = Confidence.class))
    @Parameter(name = "entity_type", in = ParameterIn.QUERY, schema = @Schema(implementation = EntityType.class))
    @Parameter(name = "dry_run", in = ParameterIn.QUERY, schema = @Schema(implementation = Boolean.class))
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = BulkRequest.class)))
    public BulkResult approve(UriInfo uri, @Nullable String body) {
        return approvals.approve(BulkInput.read(uri, body));
    }
}
