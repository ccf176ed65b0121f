package org.recension.model.decisions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recension.model.EntityType;
import org.recension.model.TextField;

/** The fields whose value a reviewer may take from one member. */
public final class ChoosableFields {
    /** Records and files also have a field for each key of their {@code extra}, named by this and the key. */
    public static final String EXTRA_PREFIX = "extra.";

    private static final List<String> OF_RECORDS = Stream.concat(
                    Stream.of(TextField.values()).map(TextField::key),
                    Stream.of("contributors", "year", "identifiers", "cited_by_count", "url", "urls", "extra"))
            .toList();
    private static final List<String> OF_FILES = List.of("kind", "sha1", "sha256", "md5", "size", "mimetype");
    private static final List<String> OF_AUTHORITIES = List.of("name", "tier", "birth_year", "death_year");

    private ChoosableFields() {}

    /** Why the field cannot be chosen, naming those that can; or empty if it can. */
    public static Optional<String> objection(EntityType type, String field) {
        List<String> known = type.isAuthority() ? OF_AUTHORITIES : type == EntityType.FILE ? OF_FILES : OF_RECORDS;
        if (known.contains(field) || (!type.isAuthority() && field.startsWith(EXTRA_PREFIX))) {
            return Optional.empty();
        }
        return Optional.of("'" + field + "' is no field to choose. Use " + String.join(", ", known)
                + (type.isAuthority() ? "." : " or extra.KEY."));
    }
}
