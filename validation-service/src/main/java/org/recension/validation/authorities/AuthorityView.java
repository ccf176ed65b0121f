package org.recension.validation.authorities;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.recension.model.EntityType;
import org.recension.model.Identifiers;

/**
 * A master with its gaps filled.
 *
 * @param mergedIds the authorities that lead to it
 * @param redirectedFrom the merged id that was asked for
 * @param redirectEvidence what the merge of that id gave
 */
public record AuthorityView(
        long id,
        EntityType entityType,
        long version,
        String name,

        @JsonInclude(JsonInclude.Include.ALWAYS) @Schema(nullable = true) @Nullable
        String tier,

        Identifiers identifiers,
        @Nullable Integer birthYear,
        @Nullable Integer deathYear,
        List<String> aliases,
        List<String> occupations,
        List<String> works,
        Map<String, JsonNode> extra,
        @Nullable Instant createdAt,
        long bookCount,
        List<Long> mergedIds,
        @Nullable Long redirectedFrom,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, JsonNode> redirectEvidence) {}
