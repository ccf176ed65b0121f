package org.recension.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A named thing that records refer to: an author, publisher, binder or container.
 *
 * @param tier the user's own label
 * @param aliases its other approved names
 * @param works titles that its source credits it with, beside the records that link to it
 * @param createdAt null until it is stored
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Authority(
        String name,
        @Nullable String tier,
        Identifiers identifiers,
        @Nullable Integer birthYear,
        @Nullable Integer deathYear,
        List<String> aliases,
        List<String> occupations,
        List<String> works,
        Map<String, JsonNode> extra,
        @Nullable Instant createdAt) {
    public Authority {
        identifiers = Identifiers.orNone(identifiers);
        aliases = Absent.asEmpty(aliases);
        occupations = Absent.asEmpty(occupations);
        works = Absent.asEmpty(works);
        extra = Absent.asEmpty(extra);
    }

    public static Authority named(String name) {
        return new Authority(name, null, Identifiers.NONE, null, null, List.of(), List.of(), List.of(), Map.of(), null);
    }

    /** Each alias is kept once. */
    public Authority withAliases(List<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        return new Authority(
                name, tier, identifiers, birthYear, deathYear, distinct, occupations, works, extra, createdAt);
    }

    public Authority withCreatedAt(@Nullable Instant time) {
        return new Authority(name, tier, identifiers, birthYear, deathYear, aliases, occupations, works, extra, time);
    }
}
