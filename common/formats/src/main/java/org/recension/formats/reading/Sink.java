package org.recension.formats.reading;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.recension.formats.Item;
import org.recension.formats.Place;
import org.recension.formats.ReadOptions;
import org.recension.formats.RecordJson;
import org.recension.formats.input.Decoder;
import org.recension.formats.input.Limits;
import org.recension.model.Authority;
import org.recension.model.CatalogueFile;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityType;

/** Takes what parsers find, row by row, and queues it as items: checked, and with a source and a source id. */
public final class Sink {
    private static final int MAX_RAW = 2000;
    private static final int MAX_QUOTED = 80;
    private static final int MAX_UNKNOWN_COLUMNS = 500;
    private static final int MAX_WARNINGS_A_ROW = 20;

    private final ReadOptions options;
    private final String fileSource;
    private final Queue<Item> items = new ArrayDeque<>();
    private final Set<String> unknownColumns = new LinkedHashSet<>();
    private final SourceIds ids = new SourceIds();
    private Place place = Place.line(1);
    private String raw = "";

    public Sink(ReadOptions options, String fileSource) {
        this.options = options;
        this.fileSource = fileSource;
    }

    /**
     * Reads one row. The reading gets the row's text once it is storable, and calls the other methods of this class; if
     * it throws a {@link BadRow}, the row is refused.
     */
    public void row(Place at, String text, Consumer<String> reading) {
        place = at;
        raw = text;
        try {
            if (text.length() > Limits.RECORD) {
                throw BadRow.tooLarge();
            }
            String storable = Storable.text(text);
            if (!storable.equals(text) && text.codePoints().anyMatch(Decoder::isStrayByte)) {
                warn("mixed_encoding", "the row has bytes that are not UTF-8, which were read as Windows-1252");
            } else if (!storable.equals(text)) {
                repairedText();
            } else if (text.indexOf('\ufffd') >= 0) {
                warn("damaged_text", "the text has characters that were lost to a wrong encoding (U+FFFD)");
            }
            reading.accept(storable);
        } catch (BadRow e) {
            items.add(
                    new Item.Problem(place, true, e.code(), Storable.text(String.valueOf(e.getMessage())), shortRaw()));
        }
    }

    public void refuse(Place at, String text, BadRow cause) {
        row(at, text, ignored -> {
            throw cause;
        });
    }

    public void repairedText() {
        warn("repaired_text", "a NUL character or half a surrogate pair, which cannot be stored, was taken out");
    }

    public void warn(String code, String cause) {
        items.add(new Item.Problem(place, false, code, Storable.text(cause), shortRaw()));
    }

    public void record(Draft draft) {
        requireWanted(EntityType.RECORD);
        CatalogueRecord record = draft.build();
        String given = record.sourceId() == null ? draft.exportId() : record.sourceId();
        if (!RecordJson.isIdentifiable(record)) {
            throw new BadRow("no_title", "a record needs a title or an identifier");
        }
        String source = source(record.source(), draft.provider());
        String id = sourceId(source, given, record.sourceId() != null, () -> content(record, draft));
        if (id != null) {
            warn(draft.warnings());
            warn(IdentifierChecks.of(record.identifiers()));
            boolean complete = source.equals(record.source()) && id.equals(record.sourceId());
            items.add(new Item.OfRecord(
                    place,
                    complete
                            ? record
                            : draft.builder().source(source).sourceId(id).build()));
        }
    }

    private static CatalogueRecord content(CatalogueRecord record, Draft draft) {
        if (draft.numberingKeys().isEmpty()) {
            return record;
        }
        var extra = new HashMap<>(record.extra());
        extra.keySet().removeAll(draft.numberingKeys());
        return record.toBuilder().extra(extra).build();
    }

    /** @param shown the type that the row shows, which the type that the user asked for outranks */
    public void authority(EntityType shown, @Nullable Long id, Authority authority) {
        EntityType type = Objects.requireNonNullElse(wanted(), shown);
        if (!type.isAuthority()) {
            requireWanted(shown);
        }
        if (authority.name().isBlank()) {
            throw new BadRow("no_name", "an authority needs a name");
        }
        warn(IdentifierChecks.of(authority.identifiers()));
        items.add(new Item.OfAuthority(place, type, id, authority));
    }

    public void file(CatalogueFile file) {
        String source = source(file.source(), null);
        String id = sourceId(source, file.sourceId(), true, () -> file);
        if (id != null) {
            items.add(new Item.OfFile(place, file.withSource(source, id)));
        }
    }

    private void requireWanted(EntityType found) {
        EntityType wanted = wanted();
        if (wanted != null && wanted != found) {
            throw new BadRow("wrong_entity_type", "its entity type is " + found.label() + ", not " + wanted.label());
        }
    }

    private String source(@Nullable String own, @Nullable String provider) {
        if (own == null) {
            return Objects.requireNonNullElse(options.source(), provider == null ? fileSource : provider);
        }
        if (own.length() > Limits.ID) {
            throw BadRow.malformed("the source is longer than " + Limits.ID + " characters");
        }
        if (own.indexOf(':') >= 0) {
            warn("repaired_source", "a source cannot hold a colon, so " + quote(own) + " has a hyphen in its place");
        }
        return own.replace(':', '-');
    }

    /** Null for a row that repeats an earlier one, source id and all. */
    private @Nullable String sourceId(
            String source, @Nullable String given, boolean express, Supplier<Object> content) {
        if (given == null || (!express && given.length() > Limits.ID)) {
            return ids.fromContent(source, content.get());
        }
        if (given.length() > Limits.ID) {
            throw BadRow.malformed("the source_id is longer than " + Limits.ID + " characters");
        }
        SourceIds.Claim claim = ids.claim(source, given, raw);
        if (claim == SourceIds.Claim.GRANTED) {
            return given;
        }
        if (express && claim == SourceIds.Claim.REPEATED_ROW) {
            warn(
                    "repeated_row",
                    "the row repeats an earlier one with the source_id " + quote(given) + ", and counts once");
            return null;
        }
        String other = ids.beside(source, given, raw);
        warn(
                "repeated_source_id",
                "an earlier row has the source_id " + quote(given) + ", so this one is kept as " + quote(other));
        return other;
    }

    private void warn(List<Draft.Warning> warnings) {
        for (int i = 0; i < Math.min(warnings.size(), MAX_WARNINGS_A_ROW); i++) {
            warn(warnings.get(i).code(), warnings.get(i).cause());
        }
    }

    /** The entity type that the user asked for. */
    public @Nullable EntityType wanted() {
        return options.entityType();
    }

    public void unknownColumn(String name) {
        if (unknownColumns.size() < MAX_UNKNOWN_COLUMNS) {
            unknownColumns.add(shortened(name, MAX_QUOTED));
        }
    }

    public List<String> unknownColumns() {
        return List.copyOf(unknownColumns);
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public @Nullable Item poll() {
        return items.poll();
    }

    /** The start of a value, in quotes, for a message. */
    public static String quote(String value) {
        return "'" + shortened(value, MAX_QUOTED) + "'";
    }

    private String shortRaw() {
        return shortened(raw, MAX_RAW);
    }

    private static String shortened(String text, int length) {
        return Storable.text(text.length() > length ? text.substring(0, length) + "…" : text);
    }
}
