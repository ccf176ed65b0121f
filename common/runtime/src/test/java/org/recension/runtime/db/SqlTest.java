package org.recension.runtime.db;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.recension.model.CatalogueRecord;
import org.recension.model.Json;
import org.recension.model.decisions.Policy;

@QuarkusTest
class SqlTest {
    private static final String AWKWARD = "tab\t line\r\n \\N \"quoted\" {a,b} 'x' 바다 😀";

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    @Test
    void everyValueComesBackAsItWentByCopyAndByParameter() {
        var record = CatalogueRecord.builder().title(AWKWARD).build();
        List<String> texts = Arrays.asList(AWKWARD, null, "NULL", "");
        List<UUID> ids = List.of(new UUID(-1, 2), new UUID(3, -4));
        Instant time = Instant.parse("1999-01-31T10:15:30.123456Z");
        byte[] large = new byte[200_000];
        new Random(1).nextBytes(large);
        Object[] values = {
            AWKWARD,
            texts,
            large,
            ids.get(0),
            time,
            Json.write(record),
            List.of(-1L, 2L),
            Policy.BEST_OF,
            null,
            ids,
            List.of(),
            7,
            8,
            true
        };
        transactions.run(() -> {
            sql.update("""
                    create temporary table sample (n boolean, a text, b text[], c bytea, d uuid, e timestamptz, f text, g bigint[],
                      h text, i int, j uuid[], k uuid[], l int, m bigint) on commit drop""");
            String target = "sample (a, b, c, d, e, f, g, h, i, j, k, l, m, n)";
            sql.copy(target, rows -> rows.add(values));
            sql.update("insert into " + target + " values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", values);
            assertThat(sql.number("select count(*) from sample")).isEqualTo(2);
            sql.forEach("select * from sample", row -> {
                assertThat(row.text("a")).isEqualTo(AWKWARD);
                assertThat(row.list("b", String.class)).isEqualTo(texts);
                assertThat(row.bytes("c")).isEqualTo(large);
                assertThat(row.uuid("d")).isEqualTo(ids.get(0));
                assertThat(row.instant("e")).isEqualTo(time);
                assertThat(row.json("f", CatalogueRecord.class)).isEqualTo(record);
                assertThat(row.list("g", Long.class)).containsExactly(-1L, 2L);
                assertThat(row.text("h")).isEqualTo("best-of");
                assertThat(row.numberOrNull("i")).isNull();
                assertThat(row.list("j", UUID.class)).isEqualTo(ids);
                assertThat(row.list("k", UUID.class)).isEmpty();
                assertThat(row.number("l") + row.number("m")).isEqualTo(15);
                assertThat(row.flag("n")).isTrue();
            });
        });
    }

    @Test
    void wordsAreTheSameVectorByCopyAndByParameter() {
        var words = new Lexemes();
        words.add("zebra", Lexemes.Weight.A);
        words.add("바다", Lexemes.Weight.D);
        words.add("#a1", Lexemes.Weight.NONE);
        words.add("zebra", Lexemes.Weight.D);
        transactions.run(() -> {
            sql.update("create temporary table vectors (words tsvector) on commit drop");
            sql.copy("vectors (words)", rows -> rows.add(words));
            sql.update("insert into vectors values (?)", words);
            assertThat(sql.list("select words::text from vectors", row -> row.text("words")))
                    .hasSize(2)
                    .containsOnly("'#a1' 'zebra':1A '바다':2");
        });
    }
}
