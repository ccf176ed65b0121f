package org.recension.embedded;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.qpid.server.SystemLauncher;
import org.apache.qpid.server.SystemLauncherListener;
import org.apache.qpid.server.model.BrokerImpl;
import org.apache.qpid.server.model.SystemConfig;

/** An AMQP 0-9-1 broker (Apache Qpid Broker-J) in this process, durable, on loopback and with a password. */
public final class EmbeddedBroker implements AutoCloseable {
    private final SystemLauncher launcher;

    private EmbeddedBroker(SystemLauncher launcher) {
        this.launcher = launcher;
    }

    /** The address at which a broker started with these values will be. */
    public static String url(int port, String password) {
        return "amqp://recension:" + password + "@" + Loopback.HOST + ":" + port;
    }

    public static EmbeddedBroker start(Path folder, int port, String password) throws IOException {
        Path work = Files.createDirectories(folder.toAbsolutePath());
        var failure = new AtomicReference<RuntimeException>();
        var system = new AtomicReference<SystemConfig<?>>();
        var launcher = new SystemLauncher(new SystemLauncherListener.DefaultSystemLauncherListener() {
            @Override
            public void onContainerResolve(SystemConfig<?> config) {
                system.set(config);
            }

            @Override
            public void errorOnStartup(RuntimeException e) {
                failure.set(e);
            }
        });
        try {
            launcher.startup(Map.of(
                    "type",
                    "Memory",
                    "startupLoggedToSystemOut",
                    false,
                    "initialConfigurationLocation",
                    Objects.requireNonNull(EmbeddedBroker.class.getResource("broker.json"))
                            .toExternalForm(),
                    "context",
                    Map.of(
                            "qpid.work_dir",
                            work.toString(),
                            "queue.behaviourOnUnknownDeclareArgument",
                            "IGNORE",
                            "recension.port",
                            Integer.toString(port),
                            "recension.password",
                            password,
                            "broker.failStartupWithErroredChild",
                            "true",
                            "broker.failStartupWithErroredChildScope",
                            "ALL")));
        } catch (Exception e) {
            throw new IOException("The broker did not start: " + e.getMessage(), e);
        }
        RuntimeException cause = failure.get();
        if (cause != null) {
            throw new IOException("The broker did not start: " + cause.getMessage(), cause);
        }
        removeShutdownHook(Objects.requireNonNull(system.get()).getContainer());
        return new EmbeddedBroker(launcher);
    }

    /** Qpid's own hook would stop it before its clients, and it has no setting against that. Whoever starts it closes it. */
    private static void removeShutdownHook(Object broker) throws IOException {
        try {
            Field hook = BrokerImpl.class.getDeclaredField("_shutdownHook");
            hook.setAccessible(true);
            Runtime.getRuntime().removeShutdownHook((Thread) hook.get(broker));
        } catch (IllegalStateException stopping) {
            // The process is ending already, and the hook has begun.
        } catch (ReflectiveOperationException e) {
            throw new IOException("The broker's own way of stopping could not be turned off: " + e, e);
        }
    }

    @Override
    public void close() {
        launcher.shutdown();
    }
}
