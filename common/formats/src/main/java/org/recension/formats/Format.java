package org.recension.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.recension.model.Labelled;

/** The formats that can be read, some of which can also be written. */
public enum Format implements Labelled {
    JSONL("jsonl", "application/x-ndjson", true),
    CSV("csv", "text/csv", true),
    TSV("tsv", "text/tab-separated-values", true),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", false),
    MARC21("mrc", "application/marc", true),
    MARCXML("xml", "application/marcxml+xml", true),
    RIS("ris", "application/x-research-info-systems", true),
    BIBTEX("bib", "application/x-bibtex", true),
    CSL_JSON("json", "application/vnd.citationstyles.csl+json", true),
    NBIB("nbib", "application/nbib", false),
    PUBMED_XML("xml", "application/xml", false),
    ARXIV("xml", "application/atom+xml", false),
    CROSSREF("json", "application/json", false),
    OPENALEX("json", "application/json", false),
    SEMANTIC_SCHOLAR("json", "application/json", false),
    NLK_JSONLD("json", "application/ld+json", false),
    OPENLIBRARY("txt", "text/plain", false);

    private final String extension;
    private final String mediaType;
    private final boolean writable;

    Format(String extension, String mediaType, boolean writable) {
        this.extension = extension;
        this.mediaType = mediaType;
        this.writable = writable;
    }

    /**
     * The format of that label, or of a usual other name such as "bib" or "kormarc".
     *
     * @throws IllegalArgumentException naming the choices
     */
    public static Format fromString(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        return switch (name) {
            case "ndjson", "json-lines", "jsonlines" -> JSONL;
            case "marc", "mrc", "kormarc" -> MARC21;
            case "xml", "marc-xml" -> MARCXML;
            case "bib", "biblatex" -> BIBTEX;
            case "json", "csl", "csljson" -> CSL_JSON;
            case "medline" -> NBIB;
            case "pubmed" -> PUBMED_XML;
            case "atom", "arxiv-atom" -> ARXIV;
            case "s2" -> SEMANTIC_SCHOLAR;
            case "nlk" -> NLK_JSONLD;
            default -> Labelled.parse(Format.class, name);
        };
    }

    public static List<Format> writable() {
        return Arrays.stream(values()).filter(Format::isWritable).toList();
    }

    static String labels() {
        return Arrays.stream(values()).map(Format::label).collect(Collectors.joining(", "));
    }

    /** The usual file extension, without its dot. */
    public String extension() {
        return extension;
    }

    /** The media type, without a charset. All that we write is UTF-8. */
    public String mediaType() {
        return mediaType;
    }

    /** Why it cannot be written, naming the formats that can; or empty if it can. */
    public Optional<String> objectionToWriting() {
        return writable
                ? Optional.empty()
                : Optional.of(label() + " can be read but not written. Choose from "
                        + writable().stream().map(Format::label).collect(Collectors.joining(", ")) + ".");
    }

    public boolean isWritable() {
        return writable;
    }
}
