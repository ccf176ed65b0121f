package org.recension.cli.stack;

import com.rabbitmq.client.ConnectionFactory;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.postgresql.ds.PGSimpleDataSource;

/** A database or broker of the user's own. */
final class Backends {
    static final String DB_URL = "RECENSION_DB_URL";
    static final String DB_USER = "RECENSION_DB_USER";
    static final String DB_PASSWORD = "RECENSION_DB_PASSWORD";
    static final String AMQP_URL = "RECENSION_AMQP_URL";

    private static final int PATIENCE_SECONDS = 20;

    private Backends() {}

    /** Takes a JDBC URL as it is, and turns {@code postgres://user:password@host/name} into one. */
    static Map<String, String> database(String url) throws IOException {
        if (url.startsWith("jdbc:postgresql:")) {
            return Map.of(DB_URL, url);
        }
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            throw malformed(); // Without the cause, which quotes the password.
        }
        if (!url.matches("postgres(ql)?://.+") || uri.getRawAuthority() == null) {
            throw malformed();
        }
        String authority = uri.getRawAuthority();
        int at = authority.lastIndexOf('@');
        var settings = new HashMap<String, String>();
        settings.put(
                DB_URL,
                "jdbc:postgresql://" + authority.substring(at + 1)
                        + (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
                        + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery()));
        if (at >= 0) {
            String[] credentials = authority.substring(0, at).split(":", 2);
            settings.put(DB_USER, decoded(credentials[0]));
            if (credentials.length == 2) {
                settings.put(DB_PASSWORD, decoded(credentials[1]));
            }
        }
        return settings;
    }

    /** The services would try again for minutes, and say why only in their logs. */
    static void checkDatabase(Map<String, String> settings) throws IOException {
        var source = new PGSimpleDataSource();
        try {
            source.setUrl(settings.get(DB_URL));
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
        Optional.ofNullable(settings.getOrDefault(DB_USER, System.getenv(DB_USER)))
                .ifPresent(source::setUser);
        Optional.ofNullable(settings.getOrDefault(DB_PASSWORD, System.getenv(DB_PASSWORD)))
                .ifPresent(source::setPassword);
        source.setLoginTimeout(PATIENCE_SECONDS);
        try {
            source.getConnection().close();
        } catch (SQLException e) {
            throw new IOException("The database of " + DB_URL + " cannot be used: " + e.getMessage(), e);
        }
    }

    /** The services would start without it, and no import would ever end. */
    static void checkBroker(String url) throws IOException {
        var factory = new ConnectionFactory();
        try {
            factory.setUri(url);
        } catch (URISyntaxException | GeneralSecurityException | IllegalArgumentException e) {
            throw new IOException(
                    AMQP_URL + " must be amqp://user:password@host:port/vhost."); // The cause quotes the password.
        }
        if (factory.getVirtualHost().isEmpty()) {
            factory.setVirtualHost(ConnectionFactory.DEFAULT_VHOST);
        }
        factory.setConnectionTimeout(PATIENCE_SECONDS * 1000);
        try {
            factory.newConnection().close();
        } catch (IOException | TimeoutException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException("The broker of " + AMQP_URL + " cannot be used: " + cause.getMessage(), e);
        }
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static IOException malformed() {
        return new IOException(
                DB_URL + " must be jdbc:postgresql://host:port/name or postgres://user:password@host:port/name.");
    }
}
