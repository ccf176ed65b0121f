package org.recension.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.recension.cli.stack.Endpoints;
import org.recension.model.Json;
import org.recension.model.events.Service;

/**
 * Calls the services. An error becomes an {@link IOException} with the service's own words. Once a service has answered,
 * a read that finds it down is tried for a while, so that a restart does not end a long wait.
 */
public final class Api {
    static {
        // The JDK reads this once. With its default of 16 KiB, a large upload is mostly system calls.
        System.setProperty("jdk.httpclient.bufsize", Integer.toString(256 << 10));
    }

    private static final Duration OUTAGE_LIMIT = Duration.ofMinutes(2);
    private static final int RETRY_MILLIS = 500;
    private static final int MAX_ERROR_BYTES = 1 << 16;
    private static final int PAGE_SIZE = 1000;
    private static final int UNAVAILABLE = 503;

    private final Endpoints endpoints;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private volatile boolean hasAnswered;

    /** Takes the items of a list one by one. */
    public interface Sink<T> {
        void accept(T item) throws IOException;
    }

    private record Page<T>(List<T> items, @Nullable String next) {}

    private record ErrorBody(@Nullable String resolution) {}

    private static final class Unavailable extends IOException {
        Unavailable(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    public Api(Endpoints endpoints) {
        this.endpoints = endpoints;
    }

    /** The path with one more query parameter, unless its value is null. */
    public static String with(String path, String name, @Nullable Object value) {
        return value == null
                ? path
                : path + (path.contains("?") ? "&" : "?") + name + "=" + URLEncoder.encode(value.toString(), UTF_8);
    }

    public <T> T get(Service service, String path, Class<T> type) throws IOException, InterruptedException {
        return read(download(service, path).body(), Json.MAPPER.constructType(type));
    }

    /** Walks a paged list to its end. */
    public <T> void forEach(Service service, String path, Class<T> type, Sink<T> sink)
            throws IOException, InterruptedException {
        JavaType pageType = Json.MAPPER.getTypeFactory().constructParametricType(Page.class, type);
        String cursor = null;
        do {
            Page<T> page = read(
                    download(service, with(with(path, "limit", PAGE_SIZE), "cursor", cursor))
                            .body(),
                    pageType);
            for (T item : page.items()) {
                sink.accept(item);
            }
            cursor = page.next();
        } while (cursor != null);
    }

    /** The caller closes the body. */
    public HttpResponse<InputStream> download(Service service, String path) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(OUTAGE_LIMIT);
        while (true) {
            try {
                return send(service, request(service, path).build());
            } catch (Unavailable e) {
                if (!hasAnswered || Instant.now().isAfter(deadline)) {
                    throw e;
                }
                Thread.sleep(RETRY_MILLIS);
            }
        }
    }

    public <T> T post(Service service, String path, Object body, Class<T> type)
            throws IOException, InterruptedException {
        return read(
                post(service, path, "application/json", BodyPublishers.ofByteArray(Json.bytes(body))),
                Json.MAPPER.constructType(type));
    }

    /** Streams a file or a pipe to the route. The caller closes the answer. */
    public InputStream upload(Service service, String path, Path file) throws IOException, InterruptedException {
        try (InputStream content = new FileInputStream(file.toFile())) {
            BodyPublisher body = BodyPublishers.ofInputStream(() -> content);
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            return post(
                    service,
                    path,
                    "application/octet-stream",
                    size > 0 ? BodyPublishers.fromPublisher(body, size) : body);
        }
    }

    static <T> T read(InputStream body, JavaType type) throws IOException {
        try (body) {
            return Json.MAPPER.readValue(body, type);
        }
    }

    private InputStream post(Service service, String path, String contentType, BodyPublisher body)
            throws IOException, InterruptedException {
        return send(
                        service,
                        request(service, path)
                                .header("Content-Type", contentType)
                                .POST(body)
                                .build())
                .body();
    }

    private HttpRequest.Builder request(Service service, String path) throws IOException {
        try {
            return HttpRequest.newBuilder(URI.create(endpoints.url(service) + path))
                    .header("Authorization", "Bearer " + endpoints.token());
        } catch (IllegalArgumentException e) { // Without the cause, which may quote the token.
            throw new IOException("Give the token and the address of " + service.fullName() + ", as --"
                    + service.label() + "-url http://host:port or RECENSION_" + service.name() + "_URL.");
        }
    }

    private HttpResponse<InputStream> send(Service service, HttpRequest request)
            throws IOException, InterruptedException {
        String name = service.fullName();
        HttpResponse<InputStream> response;
        try {
            response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException e) {
            throw new Unavailable(name + " does not answer at " + endpoints.url(service) + " (" + e + ").", e);
        }
        hasAnswered = true;
        if (response.statusCode() / 100 == 2) {
            return response;
        }
        String message = name + " answered " + response.statusCode() + ": " + resolution(response);
        throw response.statusCode() == UNAVAILABLE ? new Unavailable(message, null) : new IOException(message);
    }

    private static String resolution(HttpResponse<InputStream> response) throws IOException {
        try (InputStream body = response.body()) {
            String resolution = Json.MAPPER
                    .readValue(body.readNBytes(MAX_ERROR_BYTES), ErrorBody.class)
                    .resolution();
            return resolution == null ? "no reason given." : resolution;
        } catch (JsonProcessingException notOurs) {
            return "no reason given. Is this the right address?";
        }
    }
}
