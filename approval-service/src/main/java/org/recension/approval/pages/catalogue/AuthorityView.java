package org.recension.approval.pages.catalogue;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.recension.model.Absent;
import org.recension.model.Authority;
import org.recension.model.EntityType;
import org.recension.model.display.Description;
import org.recension.model.display.Words;
import org.recension.runtime.http.ApiException;

/** An authority with its id, as validation-service gives it. */
public record AuthorityView(
        long id,
        @JsonUnwrapped Authority authority,
        long bookCount,
        List<Long> mergedIds,
        @Nullable Long redirectedFrom) {
    public AuthorityView {
        mergedIds = Absent.asEmpty(mergedIds);
    }

    /** Where validation-service keeps the authorities of a type. */
    public static String path(EntityType type) {
        if (!type.isAuthority()) {
            throw ApiException.notFound("Authorities are authors, publishers, binders and containers.");
        }
        return type.path();
    }

    public Description description() {
        return Description.of(authority, null);
    }

    /** What tells it from its namesakes. */
    public String summary() {
        return Stream.of(description().byline(), Objects.toString(authority.tier(), ""), Words.count(bookCount, "book"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
