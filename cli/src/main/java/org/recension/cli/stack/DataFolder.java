package org.recension.cli.stack;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.recension.embedded.EmbeddedPostgres;
import org.recension.embedded.Folders;
import org.recension.model.Json;

/**
 * The folder that holds one catalogue. The process that runs its stack holds a lock on it, which the system frees however
 * that process ends. That process must not ask for {@link #owner}: closing any channel to the lock file frees the lock.
 */
public record DataFolder(Path root) {
    /** Resolves links, so that one folder has one name. */
    public static DataFolder at(Path path) throws IOException {
        Path absolute = path.toAbsolutePath().normalize();
        Path existing = absolute;
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            throw new IOException(existing + " is a file, so it cannot hold a catalogue. Give a folder.");
        }
        return new DataFolder(
                existing.toRealPath().resolve(existing.relativize(absolute)).normalize());
    }

    public boolean holdsCatalogue() {
        return Files.exists(secretsFile());
    }

    /** What to type into a shell to stop its stack. */
    public String downCommand() {
        String path = root.toString();
        return System.getProperty("recension.command", "recension") + " down --data "
                + (path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'");
    }

    public Path log(String name) {
        return root.resolve("logs").resolve(name + ".log");
    }

    /** The process that is running, starting or stopping this folder's stack. */
    public Optional<ProcessHandle> owner() throws IOException {
        try (FileChannel channel = FileChannel.open(lockFile(), WRITE)) {
            if (channel.tryLock() != null) {
                return Optional.empty();
            }
            String pid = Files.readString(lockFile()).strip();
            return pid.isEmpty() ? Optional.empty() : ProcessHandle.of(Long.parseLong(pid));
        } catch (NoSuchFileException neverStarted) {
            return Optional.empty();
        }
    }

    /** The stack, if it has started and not stopped. */
    public Optional<Endpoints> running() throws IOException {
        Optional<ProcessHandle> owner = owner();
        try {
            Endpoints endpoints = Json.read(Files.readString(stackFile()), Endpoints.class);
            return owner.filter(process ->
                            Long.valueOf(process.pid()).equals(endpoints.pids().get(Endpoints.SUPERVISOR)))
                    .map(process -> endpoints);
        } catch (NoSuchFileException notReady) {
            return Optional.empty();
        }
    }

    /** A connection to the embedded database of the stack that is running here. */
    public Connection database() throws IOException, SQLException {
        return EmbeddedPostgres.connectTo(postgres(), secrets().database());
    }

    public void create() throws IOException {
        if (!Files.exists(root)) {
            Files.createDirectories(root);
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        }
        Files.createDirectories(root.resolve("logs"));
    }

    /** Takes the folder until the channel is closed. A moment's wait lets another process's look at the lock pass. */
    FileChannel lock() throws IOException, InterruptedException {
        create();
        FileChannel channel = FileChannel.open(lockFile(), CREATE, WRITE);
        for (int tries = 0; channel.tryLock() == null; tries++) {
            if (tries == 10) {
                channel.close();
                throw inUse();
            }
            Thread.sleep(20);
        }
        channel.truncate(0)
                .write(ByteBuffer.wrap(
                        Long.toString(ProcessHandle.current().pid()).getBytes(StandardCharsets.UTF_8)));
        return channel;
    }

    IOException inUse() {
        return new IOException("A stack is already running on " + root + ". Use it, or stop it with: " + downCommand());
    }

    Secrets secrets() throws IOException {
        if (!holdsCatalogue()) {
            if (Files.exists(postgres())) {
                throw new IOException(
                        secretsFile() + " is missing, and the database beside it cannot be opened without it.");
            }
            Folders.writePrivately(secretsFile(), Json.write(Secrets.generate()));
        }
        return Json.read(Files.readString(secretsFile()), Secrets.class);
    }

    /** Does nothing beside an embedded database, which stays the one that is used by default. */
    void noteOutsideDatabase() throws IOException {
        if (!Files.exists(postgres())) {
            Files.writeString(outsideNote(), "This catalogue is in the database that " + Backends.DB_URL + " names.\n");
        }
    }

    /** An embedded database would be new and empty, and look as if the catalogue were lost. */
    void refuseIfDatabaseIsOutside() throws IOException {
        if (Files.exists(outsideNote())) {
            throw new IOException("The catalogue of " + root + " is in a database of your own. Set " + Backends.DB_URL
                    + ", or delete " + outsideNote() + " to start an empty one here.");
        }
    }

    void announce(Endpoints endpoints) throws IOException {
        Folders.writePrivately(stackFile(), Json.write(endpoints) + "\n");
    }

    void retract() throws IOException {
        Files.deleteIfExists(stackFile());
    }

    Path postgres() {
        return root.resolve("postgres");
    }

    Path broker() {
        return root.resolve("broker");
    }

    /** An argument by which this folder's service processes can be told from all others. */
    String marker() {
        return "-Drecension.data=" + root;
    }

    private Path outsideNote() {
        return root.resolve("outside-database");
    }

    private Path stackFile() {
        return root.resolve("stack.json");
    }

    private Path secretsFile() {
        return root.resolve("secrets.json");
    }

    private Path lockFile() {
        return root.resolve("lock");
    }
}
