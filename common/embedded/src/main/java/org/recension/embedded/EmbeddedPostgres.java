package org.recension.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * A PostgreSQL server as a child process, with fsync on, reachable only on loopback and with a password. The caller must
 * be the only user of the folder: a server that an earlier run left there is stopped.
 */
public final class EmbeddedPostgres implements AutoCloseable {
    public static final String SUPERUSER = "postgres";

    private static final Duration RECOVERY_LIMIT = Duration.ofMinutes(10);
    private static final int PID_LINE = 0;
    private static final int PORT_LINE = 3;
    private static final int STATUS_LINE = 7;
    private static final int KEPT_MEMORY = 32 << 20;
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + Loopback.HOST,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "max_connections=200",
            "shared_buffers=512MB",
            "work_mem=32MB",
            "maintenance_work_mem=256MB",
            "dynamic_shared_memory_type=mmap",
            "wal_level=minimal",
            "max_wal_senders=0",
            "wal_init_zero=off",
            "max_wal_size=4GB",
            "checkpoint_timeout=15min",
            "random_page_cost=1.1",
            "jit=off",
            "log_checkpoints=off",
            "log_min_error_statement=panic");

    private final Path folder;
    private final Path cluster;
    private final Path log;
    private final Path binaries;
    private final List<String> prefix;
    private final int port;
    private final String password;
    private Optional<Process> server = Optional.empty();

    public EmbeddedPostgres(Path folder, int port, String password) throws IOException, InterruptedException {
        this(PostgresBinaries.folder(folder.toAbsolutePath()), folder, port, password);
    }

    /** @param binaries the bin folder of an installed PostgreSQL, 15 or later, to use instead of the one that we bring */
    public EmbeddedPostgres(Path binaries, Path folder, int port, String password)
            throws IOException, InterruptedException {
        this.folder = Files.createDirectories(folder.toAbsolutePath());
        this.cluster = this.folder.resolve("cluster");
        this.log = this.folder.resolve("postgres.log");
        this.binaries = binaries;
        this.prefix = Unprivileged.prefix(cluster);
        this.port = port;
        this.password = password;
    }

    /** Creates the cluster on first use, and returns once the server takes connections. May follow {@link #close}. */
    public synchronized void start() throws IOException, InterruptedException {
        if (!Files.exists(cluster)) {
            initialise();
        }
        stopLeftover();
        var arguments = new ArrayList<>(List.of("-D", cluster.toString(), "-p", Integer.toString(port)));
        SETTINGS.forEach(setting -> arguments.addAll(List.of("-c", setting)));
        Process started = launch("postgres", arguments);
        server = Optional.of(started);
        Instant deadline = Instant.now().plus(RECOVERY_LIMIT);
        while (!lockFileLine(cluster, STATUS_LINE).equals("ready")) {
            if (started.waitFor(20, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                throw new IOException("PostgreSQL did not start:\n" + Folders.tail(log));
            }
        }
    }

    public String url() {
        return url(Integer.toString(port));
    }

    public synchronized Optional<ProcessHandle> process() {
        return server.map(Process::toHandle);
    }

    /** A connection as the superuser. */
    public Connection connect() throws SQLException {
        return connect(url(), password);
    }

    /** A connection as the superuser to the server that another process runs in this folder. */
    public static Connection connectTo(Path folder, String password) throws SQLException {
        return connect(url(lockFileLine(folder.resolve("cluster"), PORT_LINE)), password);
    }

    /** Makes a role that owns the schema of the same name and can read no other, unless it is there. */
    public void createOwner(String name, String ownerPassword) throws SQLException {
        if (!(name + ownerPassword).matches("\\w+")) {
            throw new IllegalArgumentException("The name and password must be letters and digits");
        }
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    do $$ begin
                      if to_regrole('%1$s') is null then
                        create role %1$s login password '%2$s';
                        create schema %1$s authorization %1$s;
                      end if;
                    end $$""".formatted(name, ownerPassword));
        }
    }

    /** Stops the server, also one that an earlier run left behind. */
    @Override
    public synchronized void close() throws IOException {
        try {
            stopLeftover();
            if (server.isPresent() && !server.get().waitFor(5, TimeUnit.SECONDS)) {
                server.get().destroyForcibly().waitFor();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static String url(String port) {
        return "jdbc:postgresql://" + Loopback.HOST + ":" + port + "/postgres";
    }

    private static Connection connect(String url, String password) throws SQLException {
        var source = new PGSimpleDataSource();
        source.setUrl(url);
        return source.getConnection(SUPERUSER, password);
    }

    /** The cluster appears under its name only when it is whole. */
    private void initialise() throws IOException, InterruptedException {
        Path draft = folder.resolve("draft");
        Path passwordFile = folder.resolve("password");
        Folders.deleteTree(draft);
        Folders.writePrivately(passwordFile, password);
        try {
            var arguments = List.of(
                    "--pgdata=" + draft,
                    "--username=" + SUPERUSER,
                    "--pwfile=" + passwordFile,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C");
            Process initdb = launch("initdb", arguments);
            server = Optional.of(initdb);
            if (initdb.waitFor() != 0) {
                throw new IOException("PostgreSQL could not create its files:\n" + Folders.tail(log));
            }
        } finally {
            Files.delete(passwordFile);
        }
        Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    /** After a crash or a reboot, the id in the lock file may belong to any other process. */
    private void stopLeftover() throws IOException, InterruptedException {
        String pid = lockFileLine(cluster, PID_LINE).replaceAll("\\D", "");
        boolean running = !pid.isEmpty()
                && ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(process -> process.info().commandLine())
                        .filter(command -> command.contains(cluster.toString()))
                        .isPresent();
        if (running) {
            launch("pg_ctl", List.of("stop", "--mode=fast", "--timeout=300", "--pgdata=" + cluster))
                    .waitFor();
        } else {
            Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        }
    }

    private static String lockFileLine(Path cluster, int index) {
        try {
            List<String> lines = Files.readAllLines(cluster.resolve("postmaster.pid"));
            return index < lines.size() ? lines.get(index).strip() : "";
        } catch (IOException absent) {
            return "";
        }
    }

    private Process launch(String program, List<String> arguments) throws IOException {
        var command = new ArrayList<>(prefix);
        command.add(binaries.resolve(program).toString());
        command.addAll(arguments);
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        // glibc would hand the memory of each large statement back to the system, and fault it in again for the next.
        builder.environment().put("MALLOC_MMAP_THRESHOLD_", Integer.toString(KEPT_MEMORY / 2));
        builder.environment().put("MALLOC_TRIM_THRESHOLD_", Integer.toString(KEPT_MEMORY));
        return builder.start();
    }
}
