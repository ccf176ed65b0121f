package org.recension.approval.clients;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.recension.model.Json;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;

/**
 * Blocking calls to one service, for one caller. A refusal is thrown as a {@link RemoteError}, and no answer as a 503
 * {@code service_unavailable} that names the service. A path starts with a slash, and its variable parts are
 * percent-encoded.
 */
public final class ServiceClient {
    private static final int MAX_ERROR_BYTES = 1 << 20;

    private final HttpClient http;
    private final String name;
    private final String url;
    private final Map<String, String> headers;
    private final Duration timeout;

    ServiceClient(HttpClient http, String name, String url, Map<String, String> headers, Duration timeout) {
        this.http = http;
        this.name = name;
        this.url = url;
        this.headers = headers;
        this.timeout = timeout;
    }

    public <T> T get(String path, Class<T> type) {
        return read(send("GET", path, null), Json.MAPPER.constructType(type));
    }

    /** Like {@link #get}, but a 404 gives nothing. */
    public <T> Optional<T> find(String path, Class<T> type) {
        try {
            return Optional.of(get(path, type));
        } catch (RemoteError e) {
            if (e.status() == 404) {
                return Optional.empty();
            }
            throw e;
        }
    }

    public <T> Page<T> page(String path, Class<T> item) {
        return read(send("GET", path, null), Json.MAPPER.getTypeFactory().constructParametricType(Page.class, item));
    }

    public <T> T post(String path, @Nullable Object body, Class<T> type) {
        return call("POST", path, body, type);
    }

    /** Any method, with a body to send as JSON. Ask for a {@code JsonNode} where the answer may be empty. */
    public <T> T call(String method, String path, @Nullable Object body, Class<T> type) {
        return read(send(method, path, body), Json.MAPPER.constructType(type));
    }

    /** Posts a file, however long that takes. */
    public <T> T upload(String path, HttpRequest.BodyPublisher file, Class<T> type) {
        var request = request(path)
                .header("Content-Type", MediaType.APPLICATION_OCTET_STREAM)
                .POST(file);
        return read(exchange(request), Json.MAPPER.constructType(type));
    }

    /** An answer to stream. The caller closes its body. */
    public HttpResponse<InputStream> download(String path) {
        return send("GET", path, null);
    }

    private HttpResponse<InputStream> send(String method, String path, @Nullable Object body) {
        var request = request(path).timeout(timeout);
        if (body == null) {
            return exchange(request.method(method, HttpRequest.BodyPublishers.noBody()));
        }
        return exchange(request.header("Content-Type", MediaType.APPLICATION_JSON)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body))));
    }

    private HttpRequest.Builder request(String path) {
        var request = HttpRequest.newBuilder(URI.create(url + path));
        headers.forEach(request::header);
        return request;
    }

    private HttpResponse<InputStream> exchange(HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            if (response.statusCode() >= 300) {
                throw refusal(response);
            }
            return response;
        } catch (IOException e) {
            throw down();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw down();
        }
    }

    /** An error in any other form than ours comes from a proxy that stands in for the service. */
    private ApiException refusal(HttpResponse<InputStream> response) throws IOException {
        try (InputStream in = response.body()) {
            JsonNode body = Json.MAPPER.readTree(in.readNBytes(MAX_ERROR_BYTES));
            return body.hasNonNull("resolution") ? new RemoteError(response.statusCode(), body) : down();
        }
    }

    private <T> T read(HttpResponse<InputStream> response, JavaType type) {
        try (InputStream in = response.body()) {
            byte[] body = in.readAllBytes();
            return Json.MAPPER.readValue(body.length == 0 ? "{}".getBytes(UTF_8) : body, type);
        } catch (JsonProcessingException e) {
            throw new ApiException(
                    502, "bad_answer", "The answer of " + name + " was not understood: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw down();
        }
    }

    private ApiException down() {
        return new ApiException(503, "service_unavailable", name + " is down or does not answer. Try again shortly.");
    }
}
