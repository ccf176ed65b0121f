package org.recension.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.recension.formats.bibtex.BibtexWriter;
import org.recension.formats.csl.CslWriter;
import org.recension.formats.json.JsonLinesWriter;
import org.recension.formats.marc.Iso2709Writer;
import org.recension.formats.marc.MarcXmlWriter;
import org.recension.formats.table.TableWriter;
import org.recension.formats.tagged.RisWriter;
import org.recension.model.GoldenRecord;

/** Streams golden records into one format, in UTF-8 and in constant memory. */
public interface GoldenWriter extends Closeable {

    /** @throws IllegalArgumentException if the format cannot be written */
    static GoldenWriter open(Format format, OutputStream out) throws IOException {
        return switch (format) {
            case JSONL -> new JsonLinesWriter(out);
            case CSV -> new TableWriter(text(out), ',');
            case TSV -> new TableWriter(text(out), '\t');
            case RIS -> new RisWriter(text(out));
            case BIBTEX -> new BibtexWriter(text(out));
            case CSL_JSON -> new CslWriter(text(out));
            case MARCXML -> new MarcXmlWriter(text(out));
            case MARC21 -> new Iso2709Writer(text(out));
            default ->
                throw new IllegalArgumentException(format.objectionToWriting().orElseThrow());
        };
    }

    private static Writer text(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    }

    void write(GoldenRecord golden) throws IOException;

    /** Finishes the document and flushes it. The stream stays open. */
    @Override
    void close() throws IOException;
}
