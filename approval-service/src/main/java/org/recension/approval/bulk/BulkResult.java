package org.recension.approval.bulk;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.recension.approval.proposals.ProposalView;

/**
 * What a bulk approval did, or would do.
 *
 * @param bulkId null if nothing was approved
 * @param sample a few of the proposals, drawn at random
 */
public record BulkResult(
        long count,
        boolean dryRun,

        @JsonInclude(JsonInclude.Include.ALWAYS) @Schema(nullable = true) @Nullable
        UUID bulkId,

        List<ProposalView> sample) {}
