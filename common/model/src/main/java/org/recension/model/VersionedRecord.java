package org.recension.model;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A record at one version, which rises with every edit. The record is null once it has been deleted. */
public record VersionedRecord(
        UUID id, long version, @Nullable Verbatim<CatalogueRecord> record) {}
