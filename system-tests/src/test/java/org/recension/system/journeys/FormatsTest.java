package org.recension.system.journeys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.recension.formats.CatalogueReader;
import org.recension.formats.Format;
import org.recension.formats.Item;
import org.recension.formats.ReadOptions;
import org.recension.model.CatalogueRecord;
import org.recension.model.Json;
import org.recension.system.harness.Catalogue;
import org.recension.system.harness.SharedDeployment;
import org.recension.system.harness.Workspace;

/** The packaged services read and write every format as the library does, which a native executable could fail to. */
class FormatsTest {
    private final Catalogue catalogue = SharedDeployment.catalogue();

    static List<Path> files() throws IOException {
        Path folder = Workspace.folder("formats");
        Files.writeString(
                folder.resolve("korean.csv"),
                "도서명,저자,출판사\n바다의 기억,김하늘 지음,푸른숲\n겨울 아침의 노래,이바다 지음,새벽\n",
                Charset.forName("x-windows-949"));
        Files.writeString(
                folder.resolve("wide.tsv"), "Title\tAuthor\nMarées d'été\tRené Côté\n", Charset.forName("UTF-16"));
        Files.writeString(
                folder.resolve("western.csv"),
                "Title;Author\nÜber die Gezeiten für Anfänger;Jörg Müller\n",
                Charset.forName("windows-1252"));
        Files.writeString(
                folder.resolve("marc8.mrc"),
                "00050nam  2200037 a 4500245001200000\u001e00\u001faMar\u00e2ees\u001e\u001d",
                ISO_8859_1);
        try (var gzip = new GZIPOutputStream(Files.newOutputStream(folder.resolve("packed.jsonl.gz")))) {
            gzip.write("{\"title\":\"Packed Tides\"}".getBytes(UTF_8));
        }
        writeWorkbook(folder.resolve("sheet.xlsx"));
        try (Stream<Path> made = Files.list(folder);
                Stream<Path> samples =
                        Files.list(Workspace.HOME.resolve("common/formats/src/test/resources/org/recension/formats"))) {
            return Stream.concat(made, samples).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void anImportStoresWhatTheReaderGives(Path file) throws IOException {
        String source = "format-" + file.getFileName();
        List<CatalogueRecord> expected = read(file, source);
        assertThat(expected).isNotEmpty();

        catalogue.importBytes("source=" + source, Files.readAllBytes(file));

        for (CatalogueRecord record : expected) {
            JsonNode stored = catalogue
                    .fusion()
                    .post("/lookups", "{\"ids\":[%s]}", Json.write(record.source() + ":" + record.sourceId()))
                    .items()
                    .get(0);
            assertThat(Json.MAPPER.treeToValue(stored.required("record"), CatalogueRecord.class))
                    .usingRecursiveComparison()
                    .ignoringFieldsMatchingRegexes(".*(author|publisher|container)Id")
                    .withEqualsForType(JsonNode::equals, JsonNode.class)
                    .isEqualTo(Json.read(Json.write(record), CatalogueRecord.class));
        }
    }

    @ParameterizedTest
    @MethodSource("org.recension.formats.Format#writable")
    void anExportReadsBack(Format format) throws IOException {
        catalogue.importText("source=exported", "{\"source_id\":\"1\",\"type\":\"book\",\"title\":\"Été à 서울\"}");
        Path file = Workspace.folder("export").resolve("golden");

        Files.writeString(
                file,
                catalogue.fusion().get("/export?format=" + format.label()).ok().text());

        try (var reader = CatalogueReader.open(file, ReadOptions.NONE)) {
            assertThat(reader.format()).isEqualTo(format);
        }
        assertThat(read(file, "again")).extracting(CatalogueRecord::title).contains("Été à 서울");
    }

    private static List<CatalogueRecord> read(Path file, String source) {
        var records = new ArrayList<CatalogueRecord>();
        try (var reader = CatalogueReader.open(file, ReadOptions.NONE.withSource(source))) {
            for (Item item = reader.next(); item != null; item = reader.next()) {
                if (item instanceof Item.OfRecord row) {
                    records.add(row.record());
                }
            }
        }
        return records;
    }

    private static void writeWorkbook(Path file) throws IOException {
        String row = "<row><c t=\"inlineStr\"><is><t>%s</t></is></c><c t=\"inlineStr\"><is><t>%s</t></is></c></row>";
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                        "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets><sheet name=\"Books\" r:id=\"r1\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id=\"r1\" Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/worksheets/sheet1.xml",
                        "<worksheet><sheetData>" + row.formatted("Title", "Author")
                                + row.formatted("Tides in Rows", "Ann Roe") + "</sheetData></worksheet>");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
    }
}
