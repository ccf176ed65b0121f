package org.recension.validation.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.recension.formats.Item;
import org.recension.formats.Place;
import org.recension.model.EntityType;
import org.recension.model.Json;
import org.recension.model.display.Words;
import org.recension.validation.admission.NameSuggestion;
import org.recension.validation.admission.Refusal;

/**
 * A row that was refused, or repaired and let in.
 *
 * @param row the number in {@code place}
 * @param place such as "line 12", or "record 3" in a file without lines
 * @param raw the start of the row's text
 * @param errors every name of the row that failed; the first is also on top
 */
public record Problem(
        long row,
        String place,
        boolean refused,
        String error,
        String cause,
        String raw,
        @Nullable EntityType entityType,
        @Nullable String input,
        @Nullable List<NameSuggestion> suggestions,
        @Nullable List<Refusal> errors) {

    private static final int MAX_RAW = 2000;
    private static final int MAX_ERRORS = 50;

    static Problem of(Item.Problem found) {
        return plain(found.place(), found.refused(), found.code(), found.cause(), found.raw());
    }

    static Problem refusal(Place place, String error, String cause, Object row) {
        return plain(place, true, error, cause, raw(row));
    }

    static Problem repair(Place place, String error, String cause, Object row) {
        return plain(place, false, error, cause, raw(row));
    }

    static Problem ofNames(Place place, Refusal first, Object row) {
        List<Refusal> all = first.errors() == null ? List.of(first) : first.errors();
        return new Problem(
                place.number(),
                place.toString(),
                true,
                first.error(),
                first.cause(),
                raw(row),
                first.entityType(),
                first.input(),
                first.suggestions(),
                all.size() == 1 ? null : all.stream().limit(MAX_ERRORS).toList());
    }

    private static Problem plain(Place place, boolean refused, String error, String cause, String raw) {
        return new Problem(place.number(), place.toString(), refused, error, cause, raw, null, null, null, null);
    }

    private static String raw(Object row) {
        return Words.shortened(Json.write(row), MAX_RAW);
    }
}
