package org.recension.formats;

import java.io.IOException;
import org.recension.formats.bibtex.BibtexParser;
import org.recension.formats.csl.CslItems;
import org.recension.formats.input.Input;
import org.recension.formats.json.JsonDocuments;
import org.recension.formats.marc.Iso2709Parser;
import org.recension.formats.marc.MarcXmlReading;
import org.recension.formats.providers.Arxiv;
import org.recension.formats.providers.Crossref;
import org.recension.formats.providers.NationalLibraryOfKorea;
import org.recension.formats.providers.OpenAlex;
import org.recension.formats.providers.OpenLibrary;
import org.recension.formats.providers.PubmedXml;
import org.recension.formats.providers.SemanticScholar;
import org.recension.formats.reading.Parser;
import org.recension.formats.reading.Sink;
import org.recension.formats.table.TableParser;
import org.recension.formats.tagged.NbibParser;
import org.recension.formats.tagged.RisParser;
import org.recension.formats.xml.XmlParser;

/** The parser of each format. */
final class Parsers {
    private Parsers() {}

    static Parser of(Format format, Input input, ReadOptions options, Sink sink) throws IOException {
        return switch (format) {
            case JSONL -> JsonDocuments.parser(input, sink);
            case CSV, TSV -> TableParser.ofText(input, options, sink);
            case XLSX -> TableParser.ofWorkbook(input, options, sink);
            case MARC21 -> new Iso2709Parser(input, options.encoding(), sink);
            case MARCXML -> new XmlParser(input.text(), sink, MarcXmlReading::read, "record");
            case RIS -> new RisParser(input.text(), sink);
            case BIBTEX -> new BibtexParser(input.text(), sink);
            case CSL_JSON -> JsonDocuments.parser(input, sink, CslItems::read);
            case NBIB -> new NbibParser(input.text(), sink);
            case PUBMED_XML -> new XmlParser(input.text(), sink, PubmedXml::read, "PubmedArticle", "PubmedBookArticle");
            case ARXIV -> new XmlParser(input.text(), sink, Arxiv::read, "entry");
            case CROSSREF -> JsonDocuments.parser(input, sink, Crossref::read);
            case OPENALEX -> JsonDocuments.parser(input, sink, OpenAlex::read);
            case SEMANTIC_SCHOLAR -> JsonDocuments.parser(input, sink, SemanticScholar::read);
            case NLK_JSONLD -> JsonDocuments.parser(input, sink, NationalLibraryOfKorea::read);
            case OPENLIBRARY -> JsonDocuments.dumpParser(input, sink, OpenLibrary::read);
        };
    }
}
