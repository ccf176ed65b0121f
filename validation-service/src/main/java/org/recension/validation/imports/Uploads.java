package org.recension.validation.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.recension.runtime.db.Sql;
import org.recension.runtime.db.Transactions;

/**
 * Keeps uploaded files in PostgreSQL until they have been read, so that an acknowledged one outlives its replica. Each
 * chunk commits by itself: a slow client holds no connection.
 */
@Singleton
class Uploads {
    private static final int CHUNK_BYTES = 2 << 20;
    private static final int MOST_CHUNKS_DELETED = 8;
    private static final String SPENT =
            "coalesce((select ended from import where id = c.import_id), created_at < now() - interval '1 day')";

    private final Sql sql;
    private final Transactions transactions;

    /** Of the latest upload only, so that waiting imports do not fill the temporary folder. */
    private final AtomicReference<@Nullable Spare> spare = new AtomicReference<>();

    private record Spare(UUID id, SpareCopy copy) {}

    Uploads(Sql sql, Transactions transactions) {
        this.sql = sql;
        this.transactions = transactions;
    }

    void store(UUID id, InputStream body) throws IOException {
        var copy = new SpareCopy(prefix(id));
        int number = 0;
        try {
            for (byte[] chunk = next(body); chunk.length > 0; chunk = next(body)) {
                sql.update("insert into import_chunk (import_id, number, data) values (?, ?, ?)", id, number++, chunk);
                copy.append(chunk);
            }
        } catch (IOException | RuntimeException e) {
            copy.delete();
            sql.update("delete from import_chunk where import_id = ?", id);
            throw e;
        }
        discard(spare.getAndSet(new Spare(id, copy)));
    }

    /** Gives the upload as a temporary file, which the caller deletes. Readers need to seek and to start over. */
    Path fetch(UUID id, Runnable stillAlive) throws IOException {
        Optional<Path> atHand = takeSpare(id).flatMap(held -> held.copy().file());
        if (atHand.isPresent()) {
            return atHand.get();
        }
        Path file = Files.createTempFile(prefix(id), null);
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int number = 0; ; number++) {
                Optional<byte[]> chunk = sql.first(
                        "select data from import_chunk where import_id = ? and number = ?",
                        row -> row.bytes("data"),
                        id,
                        number);
                if (chunk.isEmpty()) {
                    return file;
                }
                out.write(chunk.get());
                stillAlive.run();
            }
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    /** Deletes the copies of an import that has ended, those that a crash left on this host included. */
    void deleteCopies(UUID id) throws IOException {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder, prefix(id) + "*")) {
            for (Path copy : copies) {
                Files.deleteIfExists(copy);
            }
        }
    }

    /** Deletes the spare copy of an import that another replica has read. */
    void dropSpareIfEnded() {
        Spare held = spare.get();
        if (held != null && sql.number("select count(*) from import where id = ? and ended", held.id()) > 0) {
            discard(takeSpare(held.id()).orElse(null));
        }
    }

    /** Deletes what ended imports held, and uploads that a crash cut off. */
    void sweep() {
        transactions.run(() -> {
            // Deleting would read and write every page of a large file once more.
            if (sql.number("select count(*) from import_chunk") > MOST_CHUNKS_DELETED
                    && sql.tryLockTable("import_chunk")
                    && sql.number("select count(*) from import_chunk c where not " + SPENT) == 0) {
                sql.update("truncate import_chunk");
            }
        });
        sql.update("delete from import_chunk c where " + SPENT);
        sql.update("delete from import_rank where import_id not in (select id from import where not ended)");
    }

    private Optional<Spare> takeSpare(UUID id) {
        Spare held = spare.get();
        return held != null && held.id().equals(id) && spare.compareAndSet(held, null)
                ? Optional.of(held)
                : Optional.empty();
    }

    private static void discard(@Nullable Spare unwanted) {
        if (unwanted != null) {
            unwanted.copy().delete();
        }
    }

    private static byte[] next(InputStream body) throws IOException {
        byte[] chunk = new byte[CHUNK_BYTES];
        int length = body.readNBytes(chunk, 0, chunk.length);
        return length == chunk.length ? chunk : Arrays.copyOf(chunk, length);
    }

    private static String prefix(UUID id) {
        return "recension-" + id + "-";
    }
}
