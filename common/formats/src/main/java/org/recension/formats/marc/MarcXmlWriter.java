package org.recension.formats.marc;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.recension.formats.GoldenWriter;
import org.recension.model.GoldenRecord;

/** Writes a MARCXML collection. */
public final class MarcXmlWriter implements GoldenWriter {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    private final Writer out;
    private boolean closed;

    public MarcXmlWriter(Writer out) throws IOException {
        this.out = out;
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n");
    }

    @Override
    public void write(GoldenRecord golden) throws IOException {
        out.write("  <record>\n");
        for (MarcField field : MarcComposing.of(golden)) {
            if (field.tag().equals(MarcField.LEADER)) {
                out.write("    <leader>" + escaped(field.data()) + "</leader>\n");
            } else if (field.subfields().isEmpty()) {
                out.write(
                        "    <controlfield tag=\"" + field.tag() + "\">" + escaped(field.data()) + "</controlfield>\n");
            } else {
                write(field);
            }
        }
        out.write("  </record>\n");
    }

    private void write(MarcField field) throws IOException {
        out.write("    <datafield tag=\"" + field.tag() + "\" ind1=\""
                + escaped(field.data().substring(0, 1)) + "\" ind2=\""
                + escaped(field.data().substring(1)) + "\">\n");
        for (MarcField.Subfield each : field.subfields()) {
            out.write("      <subfield code=\"" + escaped(String.valueOf(each.code())) + "\">" + escaped(each.value())
                    + "</subfield>\n");
        }
        out.write("    </datafield>\n");
    }

    private static String escaped(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public void close() throws IOException {
        out.append(closed ? "" : "</collection>\n").flush();
        closed = true;
    }
}
