package org.recension.model;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file at one version, which rises with every edit. The file is null once it has been deleted. */
public record VersionedFile(UUID id, long version, @Nullable Verbatim<CatalogueFile> file) {}
