package org.recension.validation.admission;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.recension.validation.registry.Hit;
import org.recension.validation.registry.Listing;

/**
 * An authority that a name may stand for.
 *
 * @param match from 0 to 1, which only an exact name reaches
 * @param matchedName the alias that matched, if it was not the name
 */
public record NameSuggestion(
        long id,
        String name,

        @JsonInclude(JsonInclude.Include.ALWAYS) @Schema(nullable = true) @Nullable
        String tier,

        double match,
        long bookCount,
        @Nullable String matchedName,
        @Nullable Integer birthYear,
        @Nullable Integer deathYear) {

    static NameSuggestion of(Hit hit, long bookCount) {
        Listing master = hit.master();
        return new NameSuggestion(
                master.id(),
                master.heading(),
                master.tier(),
                hit.score() >= 1 ? 1 : Math.min(0.999, Math.round(hit.score() * 1000) / 1000.0),
                bookCount,
                hit.matchedName().equals(master.heading()) ? null : hit.matchedName(),
                master.life().birth(),
                master.life().death());
    }
}
