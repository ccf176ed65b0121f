package org.recension.cli.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.recension.embedded.Folders;

/** A process that runs a {@link Stack} in the background, and the ways to start and stop one from outside. */
public final class Supervisor {
    private static final Duration STOP_LIMIT = Duration.ofMinutes(6);

    private Supervisor() {}

    /** Takes the data folder, the first port, and optionally a folder of executables. */
    public static void main(String[] arguments) throws InterruptedException {
        Installation installation = Installation.current();
        if (arguments.length > 2) {
            installation = installation.withExecutables(Path.of(arguments[2]));
        }
        try {
            Stack.start(installation, DataFolder.at(Path.of(arguments[0])), Integer.parseInt(arguments[1]));
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
        Thread.currentThread().join();
    }

    /** Returns once the stack is ready. It outlives this process, unless this process ends before then. */
    public static Endpoints detach(Installation installation, DataFolder folder, int firstPort)
            throws IOException, InterruptedException {
        if (folder.owner().isPresent()) {
            throw folder.inUse();
        }
        folder.create();
        Path log = folder.log("stack");
        Process supervisor = new ProcessBuilder(command(installation, folder, firstPort))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        var abandon = new Thread(() -> {
            supervisor.destroy();
            supervisor.onExit().join();
        });
        Runtime.getRuntime().addShutdownHook(abandon);
        while (!supervisor.waitFor(100, TimeUnit.MILLISECONDS)) {
            Optional<Endpoints> ready = folder.running();
            if (ready.isPresent()
                    && Long.valueOf(supervisor.pid()).equals(ready.get().pids().get(Endpoints.SUPERVISOR))) {
                Runtime.getRuntime().removeShutdownHook(abandon);
                return ready.get();
            }
        }
        throw new IOException(Folders.tail(log));
    }

    /** Stops the folder's stack when this process ends, unless the hook that this returns is removed first. */
    public static Thread stopOnExit(DataFolder folder) {
        var hook = new Thread(() -> {
            try {
                stop(folder);
            } catch (IOException | InterruptedException e) {
                System.err.println("The stack may still be running: " + e.getMessage());
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        return hook;
    }

    /** Stops whatever runs on the folder, the remains of a crashed stack included, and says whether anything did. */
    public static boolean stop(DataFolder folder) throws IOException, InterruptedException {
        Optional<ProcessHandle> owner = folder.owner();
        if (owner.isPresent()) {
            owner.get().destroy();
            Instant deadline = Instant.now().plus(STOP_LIMIT);
            while (owner.get().info().command().isPresent()) {
                if (Instant.now().isAfter(deadline)) {
                    owner.get().destroyForcibly();
                }
                Thread.sleep(50);
            }
        }
        if (!folder.holdsCatalogue()) {
            return owner.isPresent();
        }
        FileChannel lock = folder.lock();
        try (lock) {
            boolean hadLeftovers = Leftovers.stopServices(folder);
            Leftovers.stopDatabase(folder);
            return owner.isPresent() || hadLeftovers;
        }
    }

    /** With a session of its own, or failing that deaf to hang-ups, it survives its terminal. */
    private static List<String> command(Installation installation, DataFolder folder, int firstPort) {
        var command = new ArrayList<>(List.of(
                Stream.of("/usr/bin/setsid", "/bin/setsid")
                        .filter(path -> Files.isExecutable(Path.of(path)))
                        .findFirst()
                        .orElse("nohup"),
                Installation.java(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx512m",
                "-XX:MaxDirectMemorySize=256m",
                "-Dfile.encoding=UTF-8",
                "-Drecension.home=" + installation.home(),
                "-cp",
                System.getProperty("java.class.path"),
                Supervisor.class.getName(),
                folder.root().toString(),
                Integer.toString(firstPort)));
        installation
                .executables()
                .ifPresent(
                        executables -> command.add(executables.toAbsolutePath().toString()));
        return command;
    }
}
