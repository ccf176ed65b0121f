package org.recension.validation.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.recension.testkit.Peers.eventually;
import static org.recension.testkit.ServiceStack.api;
import static org.recension.validation.Catalogue.counts;
import static org.recension.validation.Catalogue.create;
import static org.recension.validation.Catalogue.ended;
import static org.recension.validation.Catalogue.imported;
import static org.recension.validation.Catalogue.match;
import static org.recension.validation.Catalogue.person;
import static org.recension.validation.Catalogue.read;
import static org.recension.validation.Catalogue.upload;
import static org.recension.validation.Catalogue.word;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.model.events.Event;
import org.recension.runtime.db.Sql;
import org.recension.testkit.Peers;
import org.recension.testkit.ServiceStack;

@QuarkusTest
class RecordImportTest {
    @Inject
    Sql sql;

    @Inject
    Uploads uploads;

    private final String source = word();

    @Test
    void aBadRowIsReportedAndTheRestGoIn() {
        JsonPath report = imported("filename=books.jsonl&source=" + source, """
                {"source_id":"a","title":"Tide Tables","shelf":"B4"}
                {"source_id":"b","title":
                {"source_id":"c","year":1911}
                {"source_id":"d","title":"Tab\\there \\\\ and \\ud83d\\udcd6"}
                """);

        assertThat(report.getString("status")).isEqualTo("DONE");
        assertThat(counts(report)).containsExactly(2, 0, 0, 2);
        assertThat(report.getList("problems.row")).containsExactly(2, 3);
        assertThat(report.getString("problems[1].raw")).contains("1911");
        assertThat(report.getList("unknown_columns")).containsExactly("shelf");
        assertThat(read("/books/" + source + ":d").getString("title")).isEqualTo("Tab\there \\ and 📖");
        assertThat(read("/imports?limit=1").getString("items[0].id")).isEqualTo(report.getString("id"));
        String problems = "/imports/" + report.getString("id") + "/problems?limit=1";
        assertThat(read(problems + "&cursor=" + read(problems).getString("next"))
                        .getList("items.row"))
                .containsExactly(3);
    }

    @Test
    void importingAgainChangesNothingAndAChangedRowUpdatesItsRecord() {
        String file = """
                {"source_id":"a","title":"Tide Tables"}
                {"title":"Without an Id"}
                {"title":"Without an Id"}
                """;
        assertThat(counts(imported("source=" + source, file))).containsExactly(3, 0, 0, 0);
        assertThat(counts(imported("source=" + source, file))).containsExactly(0, 0, 3, 0);
        assertThat(counts(imported("source=" + source, file.replace("Tide", "Moon"))))
                .containsExactly(0, 1, 2, 0);

        assertThat(Peers.get().items(Event.RecordsChanged.class))
                .filteredOn(change -> change.id().equals(Ids.record(source, "a")))
                .extracting(change ->
                        change.version() + " " + change.record().value().title())
                .containsExactly("1 Tide Tables", "2 Moon Tables");
    }

    @Test
    void anImportIsDoneOnlyWhenTheOthersHaveItEvenIfAnEarlierOneWroteItsRows() {
        Peers.get().answerWithReceipts(false);
        String first = upload("source=" + source, rows(1));
        String second = upload("source=" + source, rows(1));
        try {
            eventually(() -> read(second).getInt("counts.unchanged") == 1);
            assertThat(List.of(read(first), read(second)))
                    .allMatch(report -> report.getString("status").equals("RUNNING"));
        } finally {
            Peers.get().answerWithReceipts(true);
        }
        assertThat(ended(second).getString("status")).isEqualTo("DONE");
    }

    @Test
    void anImportThatACrashCutOffResumesWhereItStood() throws IOException {
        UUID id = cutOff(2, 1);

        assertThat(counts(ended("/imports/" + id))).containsExactly(5, 0, 0, 0);
        api().get("/books/" + source + ":r1").then().statusCode(404);
        api().get("/books/" + source + ":r2").then().statusCode(200);
        eventually(() -> sql.number("select count(*) from import_chunk where import_id = ?", id) == 0);
    }

    @Test
    void anImportThatIsCutOffEveryTimeFailsAndLetsTheNextOneRun() throws IOException {
        UUID id = cutOff(0, 100);

        assertThat(counts(imported("source=" + source, new String(rows(5), UTF_8))))
                .containsExactly(5, 0, 0, 0);
        assertThat(read("/imports/" + id).getString("error")).isEqualTo("import_interrupted");
    }

    @Test
    void aTruncatedFileFailsKeepsItsRowsAndIsCompletedByTheWholeOne() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(rows(4500));
        }
        byte[] whole = packed.toByteArray();

        JsonPath cut = ended(upload("source=" + source, Arrays.copyOf(whole, whole.length * 2 / 3)));
        int kept = cut.getInt("counts.created");
        assertThat(cut.getString("status") + " " + cut.getString("error")).isEqualTo("FAILED truncated_file");
        assertThat(kept).isBetween(2001, 4499);
        assertThat(counts(ended(upload("source=" + source, whole)))).containsExactly(4500 - kept, 0, kept, 0);
    }

    @Test
    void anEmptyFileFailsAndAHeaderAloneIsDone() {
        assertThat(imported("filename=books.csv", "").getString("error")).isEqualTo("empty_file");
        assertThat(imported("filename=books.csv", "Title,Author\n").getString("status"))
                .isEqualTo("DONE");
    }

    @Test
    void aWrongParameterIsRefusedAtOnce() {
        for (String query : List.of("names=guess", "format=scroll", "encoding=morse", "source=a:b", "entity_type=x")) {
            api().body("{}").post("/imports?" + query).then().statusCode(400).body(containsString("wrong value"));
        }
        api().contentType("multipart/form-data")
                .multiPart("file", "x")
                .post("/imports")
                .then()
                .statusCode(415);
        api().get("/imports/nonsense").then().statusCode(404);
    }

    @Test
    void aFileMayComeAsAFormAsCurlSendsIt() throws Exception {
        var request = HttpRequest.newBuilder(URI.create(
                        "http://localhost:" + RestAssured.port + "/imports?columns=title%3DBenennung&source=" + source))
                .header("Authorization", "Bearer " + ServiceStack.TOKEN)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("source_id,Benennung\nx,100% a+b & c=d\n"))
                .build();
        Peers.get();
        String answer = HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();

        ended("/imports/" + JsonPath.from(answer).getString("id"));
        assertThat(read("/books/" + source + ":x").getString("title")).isEqualTo("100% a+b & c=d");
    }

    @Test
    void keepLinksExactNamesAndLeavesOthersAsText() {
        String known = word();
        String unknown = word();
        int id = create("publishers", known + " and Co.");

        imported("source=" + source, book("a", known + " & Co") + book("b", unknown));

        assertThat(read("/books/" + source + ":a").getInt("publisher_id")).isEqualTo(id);
        assertThat(read("/books/" + source + ":a").getString("publisher")).isEqualTo(known + " & Co");
        assertThat(read("/books/" + source + ":b").getString("publisher_id")).isNull();
        assertThat(match("publisher", unknown).getString("outcome")).isEqualTo("new");
    }

    @Test
    void registerMakesOneAuthorityOfEachUnknownNameAndNoneOfAPlaceholder() {
        String name = word();
        String file = book("a", name) + book("b", name.toUpperCase(Locale.ROOT)) + book("c", "s.n.");
        imported("source=" + source, file);

        assertThat(counts(imported("names=register&source=" + source, file))).containsExactly(0, 2, 1, 0);
        assertThat(counts(imported("names=register&source=" + source, file))).containsExactly(0, 0, 3, 0);
        assertThat(match("publisher", name).getList("suggestions.book_count")).containsExactly(2);
        assertThat(match("publisher", "s.n.").getList("suggestions")).isEmpty();
    }

    @Test
    void validateRefusesARowAsABookWouldBe() {
        String name = word();
        int id = create("publishers", name + " and Co.");

        imported("source=" + source, book("b", name));
        JsonPath report = imported(
                "names=validate&source=" + source, book("a", name + " & Co.") + book("b", name) + book("c", word()));

        assertThat(counts(report)).containsExactly(1, 0, 0, 2);
        assertThat(report.getList("problems.error")).containsExactly("similar_entity_exists", "unknown_entity");
        assertThat(report.getInt("problems[0].suggestions[0].id")).isEqualTo(id);
    }

    @Test
    void anUnknownAuthorityIdIsNeverStored() {
        JsonPath report = imported("source=" + source, """
                {"source_id":"a","title":"T","contributors":[{"name":"%s","author_id":987654321987}]}
                {"source_id":"b","title":"T","binder_id":987654321987}
                """.formatted(person()));

        assertThat(report.getList("problems.refused")).containsExactly(false, true);
        assertThat(read("/books/" + source + ":a").getString("author_id")).isNull();
    }

    @Test
    void aFileNamesItsRecordsByTheirIds() {
        String file = """
                {"source_id":"f1","kind":"file","sha1":"%s","record_ids":["shop:a"]}
                {"source_id":"f2","kind":"file","record_ids":["nonsense"]}
                """.formatted("ab".repeat(20));

        assertThat(counts(imported("entity_type=file&source=" + source, file))).containsExactly(1, 0, 0, 1);
        assertThat(counts(imported("entity_type=file&source=" + source, file))).containsExactly(0, 0, 1, 1);
        var published = Peers.get()
                .awaitItem(Event.FilesChanged.class, item -> item.id().equals(Ids.file(source, "f1")));
        assertThat(published.file().value().recordIds())
                .containsExactly(Ids.record("shop", "a").toString());
    }

    /** Leaves an import of five rows as a dead replica would. */
    private UUID cutOff(int applied, int attempts) throws IOException {
        Peers.get();
        UUID id = UUID.randomUUID();
        uploads.store(id, new ByteArrayInputStream(rows(5)));
        sql.update(
                "insert into import (id, options, requested_by, applied, created, attempts) values (?, ?, 'test', ?, ?, ?)",
                id,
                Json.write(new ImportOptions(null, source, null, null, null, null, null)),
                applied,
                applied,
                attempts);
        return id;
    }

    private static byte[] rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{\"source_id\":\"r" + i + "\",\"title\":\"" + word() + "\"}\n")
                .collect(Collectors.joining())
                .replaceFirst("\"title\":\"\\w+\"", "\"title\":\"First\"")
                .getBytes(UTF_8);
    }

    private static String book(String id, String publisher) {
        return "{\"source_id\":\"" + id + "\",\"title\":\"Tide Tables\",\"publisher\":\"" + publisher + "\"}\n";
    }
}
