package org.recension.validation.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A temporary file that follows an upload, to spare reading it back from PostgreSQL. At any fault it gives up. */
final class SpareCopy {
    private static final Logger LOG = Logger.getLogger(SpareCopy.class);

    private @Nullable Path file;

    SpareCopy(String prefix) {
        try {
            file = Files.createTempFile(prefix, null);
        } catch (IOException e) {
            LOG.debug("No spare copy of an upload can be made", e);
        }
    }

    void append(byte[] chunk) {
        try {
            if (file != null) {
                Files.write(file, chunk, StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            LOG.debug("The spare copy of an upload is given up", e);
            delete();
        }
    }

    /** Empty if it gave up, or the system has cleared its temporary folder. */
    Optional<Path> file() {
        return Optional.ofNullable(file).filter(Files::exists);
    }

    void delete() {
        try {
            if (file != null) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            LOG.warnf("%s could not be deleted: %s", file, e.toString());
        }
        file = null;
    }
}
