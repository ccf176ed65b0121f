package org.recension.cli.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.recension.embedded.EmbeddedBroker;
import org.recension.embedded.EmbeddedPostgres;
import org.recension.embedded.Loopback;
import org.recension.model.events.Service;

/**
 * A stack that this process supervises, from {@link #start} until {@link #close} or the end of the process, Ctrl-C
 * included. A service or the database that dies meanwhile is started again. RECENSION_DB_URL and RECENSION_AMQP_URL
 * replace the embedded parts.
 */
public final class Stack implements AutoCloseable {
    private static final int RESTART_DELAY_MILLIS = 3000;

    private final DataFolder folder;
    private final FileChannel lock;
    private final Secrets secrets;
    private final String token;
    private final Map<Service, Integer> ports;
    private final List<ServiceProcess> services = new ArrayList<>();
    private Optional<EmbeddedPostgres> postgres = Optional.empty();
    private Optional<FutureTask<EmbeddedBroker>> broker = Optional.empty();
    private @Nullable String brokerUrl;
    private boolean closed;

    private Stack(DataFolder folder, FileChannel lock, int firstPort) throws IOException, InterruptedException {
        this.folder = folder;
        this.lock = lock;
        this.secrets = folder.secrets();
        this.token = setting("RECENSION_TOKEN").orElse(secrets.token());
        Leftovers.stopServices(folder);
        this.ports = Ports.from(firstPort);
    }

    /**
     * Returns once all four services are ready.
     *
     * @param firstPort approval's, followed by the others'; zero for any free ones
     */
    public static Stack start(Installation installation, DataFolder folder, int firstPort)
            throws IOException, InterruptedException {
        FileChannel lock = folder.lock();
        AutoCloseable onFailure = lock;
        try {
            var stack = new Stack(folder, lock, firstPort);
            onFailure = stack;
            Runtime.getRuntime().addShutdownHook(new Thread(stack::close, "stop-stack"));
            stack.launch(installation);
            stack.awaitReady();
            return stack;
        } catch (IOException | InterruptedException | RuntimeException e) {
            closeQuietly(onFailure);
            throw e;
        }
    }

    public synchronized Endpoints endpoints() {
        var pids = new TreeMap<String, Long>();
        services.forEach(process -> pids.put(process.service().label(), process.pid()));
        postgres.flatMap(EmbeddedPostgres::process).ifPresent(process -> pids.put("postgres", process.pid()));
        pids.put(Endpoints.SUPERVISOR, ProcessHandle.current().pid());
        return new Endpoints(
                url(Service.APPROVAL),
                url(Service.VALIDATION),
                url(Service.CANDIDATE),
                url(Service.FUSION),
                token,
                brokerUrl,
                pids);
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        closeQuietly(folder::retract);
        services.forEach(ServiceProcess::askToStop);
        services.forEach(process -> closeQuietly(process::awaitStop));
        postgres.ifPresent(Stack::closeQuietly);
        broker.ifPresent(starting -> closeQuietly(() -> starting.get().close()));
        closeQuietly(lock);
    }

    private synchronized void launch(Installation installation) throws IOException, InterruptedException {
        if (closed) {
            throw new InterruptedException();
        }
        var shared = new HashMap<String, String>();
        shared.put("RECENSION_TOKEN", token);
        ports.keySet().forEach(service -> shared.put("RECENSION_" + service.name() + "_URL", url(service)));
        System.setProperty(
                "org.slf4j.simpleLogger.logFile", folder.log("broker").toString());
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        Optional<String> ownDatabase = setting(Backends.DB_URL);
        if (ownDatabase.isPresent()) {
            shared.putAll(Backends.database(ownDatabase.get()));
            Backends.checkDatabase(shared);
            folder.noteOutsideDatabase();
        } else {
            folder.refuseIfDatabaseIsOutside();
        }
        Optional<String> ownBroker = setting(Backends.AMQP_URL);
        if (ownBroker.isPresent()) {
            Backends.checkBroker(ownBroker.get());
        } else {
            brokerUrl = startBroker();
            shared.put(Backends.AMQP_URL, brokerUrl);
        }
        if (ownDatabase.isEmpty()) {
            shared.put(Backends.DB_URL, startDatabase());
        }
        for (var port : ports.entrySet()) {
            Service service = port.getKey();
            var settings = new HashMap<>(shared);
            if (ownDatabase.isEmpty()) {
                settings.put(Backends.DB_USER, service.label());
                settings.put(Backends.DB_PASSWORD, secrets.databasePassword(service));
            }
            var process = new ServiceProcess(
                    installation, folder, service, port.getValue(), settings, folder.log(service.label()));
            process.start();
            services.add(process);
        }
    }

    /** Starts it beside the rest, which does not need it to be there first. */
    private String startBroker() throws IOException {
        int port = Loopback.freePort();
        var starting = new FutureTask<>(() -> EmbeddedBroker.start(folder.broker(), port, secrets.broker()));
        broker = Optional.of(starting);
        new Thread(starting, "start-broker").start();
        return EmbeddedBroker.url(port, secrets.broker());
    }

    private String startDatabase() throws IOException, InterruptedException {
        var database = new EmbeddedPostgres(folder.postgres(), Loopback.freePort(), secrets.database());
        postgres = Optional.of(database);
        database.start();
        try {
            for (Service service : Service.values()) {
                database.createOwner(service.label(), secrets.databasePassword(service));
            }
        } catch (SQLException e) {
            throw new IOException("The database in " + folder.postgres() + " refused us: " + e.getMessage(), e);
        }
        return database.url();
    }

    private void awaitReady() throws IOException, InterruptedException {
        try {
            if (broker.isPresent()) {
                broker.get().get();
            }
        } catch (ExecutionException e) {
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        }
        for (ServiceProcess process : services) {
            process.awaitReady();
        }
        announce();
        var watcher = new Thread(this::watch, "watch-stack");
        watcher.setDaemon(true);
        watcher.start();
    }

    private synchronized void announce() throws IOException {
        if (!closed) {
            folder.announce(endpoints());
        }
    }

    private void watch() {
        try {
            do {
                Thread.sleep(RESTART_DELAY_MILLIS);
            } while (restartTheDead());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns false once the stack is closed. */
    private synchronized boolean restartTheDead() throws InterruptedException {
        try {
            if (!closed
                    && postgres.flatMap(EmbeddedPostgres::process)
                            .filter(process -> !process.isAlive())
                            .isPresent()) {
                System.err.println("PostgreSQL has stopped, and is started again.");
                postgres.orElseThrow().start();
                announce();
            }
            for (ServiceProcess process : services) {
                if (!closed && !process.isAlive()) {
                    String name = process.service().label();
                    System.err.println(
                            name + "-service has stopped, and is started again. See " + folder.log(name) + ".");
                    process.start();
                    announce();
                }
            }
        } catch (IOException e) {
            System.err.println(e.getMessage());
        }
        return !closed;
    }

    private String url(Service service) {
        return ServiceProcess.urlOf(Objects.requireNonNull(ports.get(service)));
    }

    private static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getenv(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** One part's failure to stop must not keep the others running. */
    private static void closeQuietly(AutoCloseable part) {
        try {
            part.close();
        } catch (Exception e) {
            System.err.println("While stopping: " + e.getMessage());
        }
    }
}
