package org.recension.formats.marc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.recension.formats.writing.Kept;
import org.recension.model.CatalogueRecord;
import org.recension.model.Contributor;
import org.recension.model.GoldenRecord;
import org.recension.model.TextField;
import org.recension.model.identifiers.Scheme;
import org.recension.model.text.Folding;

/** The MARC fields of a golden record: those that were kept, changed only where the record now says something else. */
final class MarcComposing {
    /** Numbers, notes, subjects, holdings and local fields: the tags for which every member's fields are written. */
    private static final Pattern UNITED =
            Pattern.compile("02[024]|035|049|09.|246|5(?!20)..|6..|7[0-5].|8[5-7].|9..|.*\\D.*");

    private static final String MAIN_ENTRY = "100|110|111";

    private final GoldenRecord golden;
    private final CatalogueRecord record;
    private final List<MarcField> fields = new ArrayList<>();

    /** What the kept fields say. */
    private final CatalogueRecord was;

    private MarcComposing(GoldenRecord golden) {
        this.golden = golden;
        record = golden.record();
        for (String tag : Kept.of(record, MarcReading.PREFIX).keySet()) {
            String key = MarcReading.PREFIX + tag;
            if (tag.matches("[\\dA-Za-z]{3}|leader")) {
                boolean united =
                        !MarcField.isControl(tag) && UNITED.matcher(tag).matches();
                (united ? Kept.united(golden, key) : Kept.texts(record, key))
                        .forEach(text -> fields.add(MarcField.split(tag, text, '$')));
            }
        }
        was = new MarcReading(fields).draft().build();
    }

    /** The leader, then the fields in the order of their tags. */
    static List<MarcField> of(GoldenRecord golden) {
        return new MarcComposing(golden).compose();
    }

    private List<MarcField> compose() {
        String leader = leader();
        if (fields.isEmpty()) {
            fields.add(MarcField.control("001", golden.id().toString()));
            fields.add(MarcField.control("008", fixedData()));
        }
        people();
        String titleIndicators = indexOf("1..") < 0 ? "00" : "10";
        text(TextField.TITLE, "245", titleIndicators, "ap");
        text(TextField.SUBTITLE, "245", titleIndicators, "b");
        text(TextField.EDITION, "250", "  ", "a");
        String imprint = indexOf("260") < 0 ? "264" : "260";
        text(TextField.PUBLISHER, imprint, " 1", "b");
        if (record.year() != null && !record.year().equals(was.year())) {
            set(imprint, " 1", "c", record.year().toString());
        }
        text(TextField.SERIES, "490", "0 ", "a");
        text(TextField.SERIES_VOLUME, "490", "0 ", "v");
        text(TextField.ABSTRACT, "520", "  ", "a");
        text(TextField.LANGUAGE, Kept.text(record, TextField.LANGUAGE).matches("[a-z]{3}") ? "041" : "546", "  ", "a");
        if ("thesis".equals(record.type()) && indexOf("502") < 0) {
            set("502", "  ", "a", "Thesis");
        }
        placeInHost(titleIndicators);
        identifiers();
        Kept.urls(golden).stream()
                .filter(url -> !was.urls().contains(url))
                .forEach(url -> fields.add(MarcField.of("856", "4 ", 'u', url)));
        fields.sort(Comparator.comparing(MarcField::tag));
        fields.add(0, MarcField.control(MarcField.LEADER, leader));
        return fields;
    }

    /** Takes the kept leader out of the fields, and marks it as Unicode. */
    private String leader() {
        int at = indexOf(MarcField.LEADER);
        String kept = at < 0 ? "" : fields.get(at).data();
        fields.removeIf(field -> field.tag().equals(MarcField.LEADER));
        if (kept.matches("[ -~]{24}")) {
            return "00000" + kept.substring(5, 9) + "a2200000" + kept.substring(17, 20) + "4500";
        }
        String level = switch (String.valueOf(record.type())) {
            case "article" -> "b";
            case "chapter", "conference-paper" -> "a";
            default -> "m";
        };
        return "00000na" + level + " a2200000uu 4500";
    }

    private String fixedData() {
        Integer year = record.year();
        String date =
                year == null || year < 0 || year > 9999 ? "nuuuuuuuu" : String.format(Locale.ROOT, "s%04d    ", year);
        String language = Kept.text(record, TextField.LANGUAGE);
        return "000000" + date + "xx " + "|".repeat(17) + (language.matches("[a-z]{3}") ? language : "und") + " d";
    }

    private void people() {
        // Members may bring main entries of different kinds, and a record has only one.
        int main = golden.members().size() > 1 ? indexOf(MAIN_ENTRY) : -1;
        for (int i = main + 1; main >= 0 && i < fields.size(); i++) {
            MarcField field = fields.get(i);
            if (field.tag().matches(MAIN_ENTRY)) {
                fields.set(i, new MarcField("7" + field.tag().substring(1), field.data(), field.subfields()));
            }
        }
        Set<List<String>> known =
                was.contributors().stream().map(MarcComposing::words).collect(Collectors.toSet());
        boolean first = known.isEmpty();
        for (Contributor person : Kept.named(record)) {
            if (!known.contains(words(person))) {
                String name = String.valueOf(person.name());
                MarcField field = MarcField.of(
                        first && person.isAuthor() ? "100" : "700", name.contains(",") ? "1 " : "0 ", 'a', name);
                field = person.isAuthor() ? field : field.with("e", String.valueOf(person.role()));
                Optional<String> orcid = Optional.ofNullable(person.orcid()).flatMap(Scheme.ORCID::normalise);
                fields.add(orcid.isEmpty() ? field : field.with("1", "https://orcid.org/" + orcid.get()));
                first = false;
            }
        }
    }

    private static List<String> words(Contributor person) {
        return Folding.words(String.valueOf(person.name())).stream().sorted().toList();
    }

    private void placeInHost(String titleIndicators) {
        if (record.container() == null && record.issue() == null) {
            text(TextField.VOLUME, "245", titleIndicators, "n");
            text(TextField.PAGES, "300", "  ", "a");
            return;
        }
        text(TextField.CONTAINER, "773", "0 ", "t");
        if (changed(TextField.VOLUME) || changed(TextField.ISSUE) || changed(TextField.PAGES)) {
            var parts = new ArrayList<>(
                    List.of("Vol. " + record.volume(), "no. " + record.issue(), "p. " + record.pages()));
            parts.removeIf(part -> part.endsWith(" null"));
            set("773", "0 ", "g", String.join(", ", parts));
        }
    }

    private void identifiers() {
        for (Scheme scheme : Scheme.values()) {
            var known = new HashSet<String>();
            was.identifiers()
                    .raw(scheme)
                    .forEach(value -> known.add(scheme.normalise(value).orElse(value)));
            for (String value : record.identifiers().raw(scheme)) {
                String normal = scheme.normalise(value).orElse(value);
                if (known.add(normal)) {
                    fields.add(
                            switch (scheme) {
                                case ISBN -> MarcField.of("020", "  ", 'a', value);
                                case ISSN -> MarcField.of("022", "  ", 'a', value);
                                case OCLC -> MarcField.of("035", "  ", 'a', "(OCoLC)" + normal);
                                default ->
                                    scheme == Scheme.LCCN && indexOf("010") < 0
                                            ? MarcField.of("010", "  ", 'a', value)
                                            : MarcField.of("024", "7 ", 'a', normal)
                                                    .with("2", scheme.label());
                            });
                }
            }
        }
    }

    private boolean changed(TextField field) {
        return field.of(record) != null && !Objects.equals(field.of(record), field.of(was));
    }

    private void text(TextField field, String tag, String indicators, String codes) {
        if (changed(field)) {
            set(tag, indicators, codes, Kept.text(record, field));
        }
    }

    private void set(String tag, String indicators, String codes, String value) {
        int at = tag.equals("264") ? indexOfPublication() : indexOf(tag);
        if (at < 0) {
            fields.add(MarcField.of(tag, indicators, codes.charAt(0), value));
        } else {
            fields.set(at, fields.get(at).with(codes, value));
        }
    }

    /** A 264 may state production, distribution, manufacture or copyright instead. */
    private int indexOfPublication() {
        return IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).tag().equals("264")
                        && fields.get(i).data().endsWith("1"))
                .findFirst()
                .orElse(-1);
    }

    private int indexOf(String tagPattern) {
        Pattern pattern = Pattern.compile(tagPattern);
        for (int i = 0; i < fields.size(); i++) {
            if (pattern.matcher(fields.get(i).tag()).matches()) {
                return i;
            }
        }
        return -1;
    }
}
