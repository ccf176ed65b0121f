package org.recension.validation.imports;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** An import, for reading. {@link ImportQueue} writes it. */
@Entity
@Immutable
@Table(name = "import")
class StoredImport {
    @Id
    UUID id;

    long number;
    boolean ended;
    String options;
    String requestedBy;
    Instant createdAt;
    double progress;
    long created;
    long updated;
    long unchanged;
    long refused;
    long problemCount;
    String unknownColumns;

    @Nullable
    String format;

    @Nullable
    String encoding;

    @Nullable
    String error;

    @Nullable
    String resolution;
}
