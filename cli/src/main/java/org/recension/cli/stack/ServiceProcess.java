package org.recension.cli.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.recension.embedded.Folders;
import org.recension.embedded.Loopback;
import org.recension.model.events.Service;

/** One replica of a service as a child process on loopback. Its settings go by environment, so no secret is an argument. */
public final class ServiceProcess {
    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(ClassArchive.isRecording() ? 600 : 20);
    private static final int PROBE_TIMEOUT_MILLIS = 10_000;

    private final Service service;
    private final int port;
    private final Path log;
    private final ProcessBuilder builder;
    private volatile Optional<Process> process = Optional.empty();
    private volatile Instant stopDeadline = Instant.EPOCH;

    public ServiceProcess(
            Installation installation,
            DataFolder folder,
            Service service,
            int port,
            Map<String, String> settings,
            Path log)
            throws IOException {
        this.service = service;
        this.port = port;
        this.log = log;
        List<String> command = installation.command(service, folder.marker());
        this.builder = new ProcessBuilder(command)
                .directory(folder.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(settings);
        builder.environment().put("QUARKUS_HTTP_HOST", Loopback.HOST);
        builder.environment().put("QUARKUS_HTTP_PORT", Integer.toString(port));
    }

    public static String urlOf(int port) {
        return "http://" + Loopback.HOST + ":" + port;
    }

    public static boolean isReady(String url) {
        try {
            var probe = (HttpURLConnection)
                    URI.create(url + "/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            probe.setConnectTimeout(PROBE_TIMEOUT_MILLIS);
            probe.setReadTimeout(PROBE_TIMEOUT_MILLIS);
            try {
                return probe.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                probe.disconnect();
            }
        } catch (IOException notListening) {
            return false;
        }
    }

    public Service service() {
        return service;
    }

    public String url() {
        return urlOf(port);
    }

    public long pid() {
        return process.orElseThrow().pid();
    }

    public boolean isAlive() {
        return process.filter(Process::isAlive).isPresent();
    }

    public void start() throws IOException {
        process = Optional.of(builder.start());
    }

    public void awaitReady() throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (!isReady(url())) {
            if (process.orElseThrow().waitFor(50, TimeUnit.MILLISECONDS)
                    || Instant.now().isAfter(deadline)) {
                throw new IOException(
                        service.fullName() + " did not start. The end of " + log + ":\n" + Folders.tail(log));
            }
        }
    }

    public void askToStop() {
        stopDeadline = Instant.now().plus(STOP_LIMIT);
        process.ifPresent(Process::destroy);
    }

    /** Waits for the process to end, and kills it if too long has passed since it was asked to stop. */
    public void awaitStop() throws InterruptedException {
        long left = Duration.between(Instant.now(), stopDeadline).toMillis();
        if (process.isPresent() && !process.get().waitFor(left, TimeUnit.MILLISECONDS)) {
            kill();
        }
    }

    public void kill() throws InterruptedException {
        if (process.isPresent()) {
            process.get().destroyForcibly().waitFor();
        }
    }
}
