package org.recension.fusion.catalogue;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.model.Verbatim;

/** A new version of a record or file. The body is null for a deletion. */
public record Change<T>(UUID id, long version, @Nullable Verbatim<T> body) {
    public @Nullable T value() {
        return body == null ? null : body.value();
    }
}
