package org.recension.validation.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.recension.runtime.db.Sql;

@QuarkusTest
class UploadsTest {
    private static final int LARGE = 20 << 20;

    private final Random random = new Random(1);

    @Inject
    Sql sql;

    @Inject
    Uploads uploads;

    @Test
    void anUploadIsTheSameFromItsSpareCopyAndFromTheDatabase() throws IOException {
        UUID id = UUID.randomUUID();
        byte[] content = store(id, (4 << 20) + 1);
        assertThat(fetch(id)).isEqualTo(content);
        assertThat(fetch(id)).isEqualTo(content);
        abandon(id);
    }

    @Test
    void sweepingALargeUploadSparesOneThatWaits() throws IOException {
        UUID waiting = UUID.randomUUID();
        UUID spent = UUID.randomUUID();
        byte[] content = store(waiting, 100);
        store(spent, LARGE);
        abandon(spent);
        assertThat(sql.number("select count(*) from import_chunk where import_id = ?", spent))
                .isZero();
        assertThat(fetch(waiting)).isEqualTo(content);
        abandon(waiting);
    }

    @Test
    void theLastLargeUploadTakesItsSpaceWithIt() throws IOException {
        UUID id = UUID.randomUUID();
        store(id, LARGE);
        abandon(id);
        assertThat(sql.number("select count(*) from import_chunk")).isZero();
        assertThat(sql.number("select pg_total_relation_size('import_chunk')")).isLessThan(LARGE / 10);
    }

    private byte[] store(UUID id, int size) throws IOException {
        byte[] content = new byte[size];
        random.nextBytes(content);
        uploads.store(id, new ByteArrayInputStream(content));
        return content;
    }

    private byte[] fetch(UUID id) throws IOException {
        Path file = uploads.fetch(id, () -> {});
        try {
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    /** Makes it one that a crash cut off long ago, and sweeps. */
    private void abandon(UUID id) throws IOException {
        sql.update("update import_chunk set created_at = '2020-01-01' where import_id = ?", id);
        uploads.sweep();
        uploads.deleteCopies(id);
    }
}
