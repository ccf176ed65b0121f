package org.recension.formats.marc;

import java.util.ArrayList;
import org.recension.formats.reading.BadRow;
import org.recension.formats.reading.Sink;
import org.recension.formats.xml.Element;

/** Reads a MARCXML record. */
public final class MarcXmlReading {
    private MarcXmlReading() {}

    public static void read(Element record, Sink sink) {
        var fields = new ArrayList<MarcField>();
        for (Element child : record.children()) {
            switch (child.name()) {
                case "leader" -> fields.add(MarcField.control(MarcField.LEADER, child.exactText()));
                case "controlfield" -> fields.add(MarcField.control(child.attribute("tag"), child.exactText()));
                case "datafield" -> fields.add(dataField(child));
                default -> {}
            }
        }
        if (record.first("header").attribute("status").equals("deleted")) {
            throw new BadRow("not_a_record", "the repository has deleted this record");
        }
        MarcReading.read(fields, sink);
    }

    private static MarcField dataField(Element field) {
        var subfields = field.all("subfield").stream()
                .map(each -> new MarcField.Subfield(character(each, "code"), each.exactText()))
                .toList();
        return new MarcField(
                field.attribute("tag"), "" + character(field, "ind1") + character(field, "ind2"), subfields);
    }

    private static char character(Element element, String attribute) {
        char first = (element.attribute(attribute) + " ").charAt(0);
        return first > '~' || first == '$' ? ' ' : first;
    }
}
