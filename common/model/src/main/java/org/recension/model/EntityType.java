package org.recension.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Locale;

/** The kinds of thing that can be merged. */
public enum EntityType implements Labelled {
    RECORD,
    WORK,
    FILE,
    AUTHOR,
    PUBLISHER,
    BINDER,
    CONTAINER;

    public static final List<EntityType> AUTHORITIES = List.of(AUTHOR, PUBLISHER, BINDER, CONTAINER);

    /** Also takes "release" for a record and "creator" for an author. */
    @JsonCreator
    public static EntityType fromString(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "release" -> RECORD;
            case "creator" -> AUTHOR;
            default -> Labelled.parse(EntityType.class, text);
        };
    }

    /** The route that holds them, such as "/authors". */
    public String path() {
        return "/" + label() + "s";
    }

    public boolean isAuthority() {
        return AUTHORITIES.contains(this);
    }
}
