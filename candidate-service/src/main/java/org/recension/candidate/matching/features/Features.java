package org.recension.candidate.matching.features;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.model.CatalogueRecord;
import org.recension.model.Masters.RecordStanding;
import org.recension.model.RecordType;
import org.recension.model.identifiers.Scheme;

/**
 * All that matching needs of a record, under every rule version. Zero and empty mean that the record does not say.
 *
 * @param part the number of the part or volume that it is
 * @param partIsCatalogued whether that stood in the volume field, and not in the title
 * @param note what stood in brackets in the title and could not be read, folded
 * @param marks the bits of its {@link Mark}s
 * @param sketch of its abstract
 */
public record Features(
        UUID id,
        RecordStanding standing,
        Genre genre,
        @Nullable RecordType type,
        Title title,
        String part,
        boolean partIsCatalogued,
        String note,
        int marks,
        People authors,
        People translators,
        int year,
        String language,
        Citation citation,
        Imprint imprint,
        List<Identifier> identifiers,
        long sketch) {
    /** Stored features, keys and links of another revision must be made again. Raise it when any of them changes. */
    public static final int REVISION = 7;

    public static Features of(UUID id, CatalogueRecord record) {
        return Cleaning.features(id, record);
    }

    /** The stored form, which holds the id too. */
    public byte[] encode() {
        return Encoder.encode(id, this);
    }

    /** Equal for records that differ in nothing but their ids, and so compare alike with any other. */
    public ByteBuffer description() {
        return ByteBuffer.wrap(Encoder.encode(new UUID(0, 0), this));
    }

    public static Features decode(byte[] stored) {
        return Decoder.decode(stored);
    }

    /** Whether an identifier is of the item itself. A chapter's ISBN is its book's. */
    public boolean owns(Identifier identifier) {
        return genre != Genre.PAPER || identifier.scheme() != Scheme.ISBN;
    }

    /** Its series and its number there, or empty unless it states both. */
    public String placeInSeries() {
        String number = imprint.seriesNumber().isEmpty() && partIsCatalogued ? part : imprint.seriesNumber();
        return imprint.series().isEmpty() || number.isEmpty() ? "" : imprint.series() + " " + number;
    }

    public boolean has(Mark mark) {
        return (marks >> mark.ordinal() & 1) != 0;
    }
}
