package org.recension.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.recension.formats.Read.sample;
import static org.recension.formats.Read.written;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jbibtex.BibTeXParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcXmlReader;
import org.recension.model.CatalogueRecord;
import org.recension.model.Contributor;
import org.recension.model.GoldenRecord;
import org.recension.model.Json;
import org.recension.model.identifiers.Scheme;

class RoundTripTest {
    private static final String[] WORDS =
            ("tide é 밀물 𠮷 \"q\" 'a {b c} \\d $5 50% #1 R&D a_b ~x ^y x--y <z =1+1 @at a;b a,b and ER").split(" ");

    @ParameterizedTest
    @MethodSource("org.recension.formats.Format#writable")
    void whatIsWrittenReadsBack(Format format) throws IOException {
        var records = randomRecords(new Random(format.ordinal()));
        var read = Read.of(written(format, records));
        assertThat(read.clean().stream().map(RoundTripTest::core))
                .containsExactlyElementsOf(
                        records.stream().map(RoundTripTest::core).toList());
        assertThat(read.format()).isEqualTo(format);
    }

    @ParameterizedTest
    @CsvSource({
        "books.csv, CSV",
        "books.jsonl, JSONL",
        "books.jsonl, CSV",
        "papers.ris, TSV",
        "marc.xml, JSONL",
        "csl.json, CSV"
    })
    void ourOwnExportsLoseNothing(String name, Format format) throws IOException {
        var records = Read.of(sample(name)).clean();
        var read = Read.of(written(format, records));
        assertThat(read.clean()).isEqualTo(records);
    }

    @ParameterizedTest
    @CsvSource({"papers.ris, RIS", "papers.bib, BIBTEX", "csl.json, CSL_JSON", "marc.xml, MARCXML", "marc.xml, MARC21"})
    void unmodelledFieldsSurviveInTheirOwnFormat(String name, Format format) throws IOException {
        CatalogueRecord record = Read.of(sample(name)).first();
        CatalogueRecord again = Read.of(written(format, List.of(record))).first();
        assertThat(core(again)).isEqualTo(core(record));
        record.extra().forEach((key, value) -> {
            if (!key.equals("marc:leader")) {
                assertThat(again.extra()).containsEntry(key, value);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"papers.ris, RIS", "papers.bib, BIBTEX", "csl.json, CSL_JSON", "marc.xml, MARCXML"})
    void theGoldenValueOutranksTheKeptOne(String name, Format format) throws IOException {
        var fused = Read.of(sample(name)).first().toBuilder()
                .title("Silt")
                .year(2020)
                .addIdentifier(Scheme.ISBN, "0199999015")
                .build();
        assertThat(core(Read.of(written(format, List.of(fused))).first())).isEqualTo(core(fused));
    }

    @ParameterizedTest
    @CsvSource({"papers.ris, RIS, ris:KW, mud, 3", "marc.xml, MARC21, marc:952, '  $pcopy 2', 2"})
    void keywordsAndHoldingsOfDuplicatesAreKept(String name, Format format, String key, String lost, int count)
            throws IOException {
        var alternative =
                new GoldenRecord.Alternative(Json.MAPPER.createArrayNode().add(lost), new UUID(0, 1));
        var golden = Read.golden(Read.of(sample(name)).first(), Map.of("extra." + key, List.of(alternative)));
        assertThat(Read.of(written(format, golden)).first().extra().get(key)).hasSize(count);
    }

    @ParameterizedTest
    @MethodSource("org.recension.formats.Format#writable")
    void aPaperMayHaveFiveThousandAuthors(Format format) throws IOException {
        var authors = IntStream.range(0, 5000)
                .mapToObj(i -> Contributor.author("Reed" + i + ", Tom"))
                .toList();
        var paper = CatalogueRecord.builder()
                .source("s")
                .sourceId("1")
                .title("Tides")
                .contributors(authors)
                .build();
        assertThat(Read.of(written(format, List.of(paper))).records().get(0).contributors())
                .isEqualTo(authors);
    }

    @Test
    void otherProgramsReadWhatWeWrite() throws Exception {
        var records = randomRecords(new Random(1));
        assertThat(new BibTeXParser()
                        .parse(new StringReader(new String(written(Format.BIBTEX, records), UTF_8)))
                        .getEntries())
                .hasSameSizeAs(records);
        var binary = new MarcStreamReader(new ByteArrayInputStream(written(Format.MARC21, records)));
        var xml = new MarcXmlReader(new ByteArrayInputStream(written(Format.MARCXML, records)));
        for (CatalogueRecord record : records) {
            assertThat(binary.next().getVariableField("245").toString()).endsWith(record.title());
            assertThat(xml.next().getVariableField("245").toString()).endsWith(record.title());
        }
    }

    @Test
    void marcLinksOnlyAValidOrcid() throws IOException {
        var paper = Json.read("""
                {"source":"s","source_id":"1","title":"Tides",
                 "contributors":[{"name":"A, B","orcid":"0000-0002-1825-0097"},{"name":"C, D","orcid":"n/a"}]}""", CatalogueRecord.class);
        assertThat(new String(written(Format.MARCXML, List.of(paper)), UTF_8))
                .contains("https://orcid.org/0000-0002-1825-0097")
                .containsOnlyOnce("orcid.org");
    }

    @Test
    void aCellThatWouldRunAsAFormulaStaysText() throws IOException {
        var text = new StringWriter();
        try (var csv = new SafeCsvWriter(text)) {
            csv.row("=1+1", "+a", "-a", "@a", " =a", "a=b", null, 7);
        }
        assertThat(text.toString().replace("\"", "")).isEqualTo("'=1+1,'+a,'-a,'@a,' =a,a=b,,7\r\n");
    }

    private static List<Object> core(CatalogueRecord record) {
        return Arrays.asList(
                record.type(),
                record.title(),
                record.contributors(),
                record.year(),
                record.publisher(),
                record.container(),
                record.volume(),
                record.issue(),
                record.pages(),
                record.abstractText(),
                record.identifiers());
    }

    private static List<CatalogueRecord> randomRecords(Random random) {
        return IntStream.range(0, 40)
                .mapToObj(i -> {
                    var record = CatalogueRecord.builder()
                            .source("s")
                            .sourceId("r" + i)
                            .title(words(random))
                            .year(1900 + random.nextInt(125))
                            .addContributor(Contributor.author("Reed, " + words(random)))
                            .addContributor(new Contributor("Sol, Ana", "editor", null, null))
                            .publisher(words(random))
                            .abstractText(words(random));
                    return i % 2 == 0
                            ? record.type("book")
                                    .pages("212")
                                    .addIdentifier(Scheme.ISBN, Read.ISBN)
                                    .build()
                            : record.type("article")
                                    .container(words(random))
                                    .volume("7")
                                    .issue("2")
                                    .pages("11-29")
                                    .addIdentifier(Scheme.DOI, "10.5555/a_" + i)
                                    .build();
                })
                .toList();
    }

    private static String words(Random random) {
        return random.ints(1 + random.nextInt(5), 0, WORDS.length)
                .mapToObj(index -> WORDS[index])
                .collect(Collectors.joining(" "));
    }
}
