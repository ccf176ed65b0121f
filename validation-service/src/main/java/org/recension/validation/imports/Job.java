package org.recension.validation.imports;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An import that a replica has taken up.
 *
 * @param applied how many of the file's items are in already
 * @param attempts the tries since the last progress, this one included
 */
record Job(
        UUID id,
        ImportOptions options,
        String requestedBy,
        @Nullable String correlationId,
        long applied,
        int attempts) {

    String tag() {
        return id.toString();
    }
}
