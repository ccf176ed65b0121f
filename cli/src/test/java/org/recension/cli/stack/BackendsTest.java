package org.recension.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recension.embedded.EmbeddedBroker;
import org.recension.embedded.EmbeddedPostgres;
import org.recension.embedded.Loopback;

class BackendsTest {
    @Test
    void aPostgresUrlBecomesAJdbcUrlWithoutItsPassword() throws Exception {
        assertThat(Backends.database("postgres://ann:p%40ss+1@db:5433/books?sslmode=require"))
                .isEqualTo(Map.of(
                        Backends.DB_URL, "jdbc:postgresql://db:5433/books?sslmode=require",
                        Backends.DB_USER, "ann",
                        Backends.DB_PASSWORD, "p@ss+1"));
    }

    @Test
    void aMalformedUrlIsRefusedWithoutBeingQuoted() {
        assertThatThrownBy(() -> Backends.database("mysql://ann:hush hush@db"))
                .hasMessageContaining("RECENSION_DB_URL")
                .hasMessageNotContaining("hush")
                .hasNoCause();
    }

    @Test
    void aDatabaseOrBrokerThatRefusesUsIsReportedWithoutThePassword(@TempDir Path folder) throws Exception {
        try (var postgres = new EmbeddedPostgres(folder.resolve("postgres"), Loopback.freePort(), "right")) {
            postgres.start();
            Backends.checkDatabase(Map.of(Backends.DB_URL, postgres.url() + "?user=postgres&password=right"));
            assertThatThrownBy(() -> Backends.checkDatabase(Map.of(
                            Backends.DB_URL,
                            postgres.url(),
                            Backends.DB_USER,
                            "postgres",
                            Backends.DB_PASSWORD,
                            "s3cret")))
                    .hasMessageContaining("password authentication failed")
                    .hasMessageNotContaining("s3cret");
        }
        int port = Loopback.freePort();
        EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("broker"), port, "right");
        try (broker) {
            Backends.checkBroker(EmbeddedBroker.url(port, "right"));
            assertThatThrownBy(() -> Backends.checkBroker(EmbeddedBroker.url(port, "s3cret")))
                    .hasMessageContaining("RECENSION_AMQP_URL cannot be used")
                    .hasMessageNotContaining("s3cret");
        }
    }
}
