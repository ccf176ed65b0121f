package org.recension.validation.admission;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.recension.model.EntityType;

/**
 * Why a name or an authority's id was refused.
 *
 * @param errors on the body of a response, every refusal of the request
 */
public record Refusal(
        String error,
        EntityType entityType,
        String input,

        @JsonInclude(JsonInclude.Include.ALWAYS) @Schema(nullable = true) @Nullable
        List<NameSuggestion> suggestions,

        String resolution,
        @Nullable List<Refusal> errors) {

    static final String SIMILAR = "similar_entity_exists";
    static final String UNKNOWN = "unknown_entity";
    static final String NOT_FOUND = "entity_not_found";
    static final String PLACEHOLDER = "placeholder_name";

    public static Refusal similar(Verdict verdict, List<NameSuggestion> suggestions) {
        String type = verdict.type().label();
        String best =
                "'" + suggestions.get(0).name() + "' (id " + suggestions.get(0).id() + ")";
        String cause;
        if (verdict.outcome() == Outcome.EXACT) {
            cause = "The " + type + " " + best + " already has this name.";
        } else if (suggestions.get(0).match() == 1) {
            cause = "Several " + type + "s are called '" + verdict.name().text() + "'.";
        } else {
            cause = "'" + verdict.name().text() + "' is like the " + type + " " + best + ".";
        }
        return new Refusal(
                SIMILAR,
                verdict.type(),
                verdict.name().text(),
                suggestions,
                cause + " Use a suggestion's id as " + type + "_id, or add ?force=true if this is another " + type
                        + ".",
                null);
    }

    static Refusal unknown(EntityType type, String name) {
        String resolution = "No " + type.label() + " is called '" + name + "'. Create it with POST /" + type.label()
                + "s, or add ?force=true.";
        return new Refusal(UNKNOWN, type, name, null, resolution, null);
    }

    public static Refusal notFound(EntityType type, String id) {
        String resolution = "No " + type.label() + " has the id " + id + ". Look its name up with POST /match.";
        return new Refusal(NOT_FOUND, type, id, null, resolution, null);
    }

    public static Refusal placeholder(EntityType type, String name, String advice) {
        return new Refusal(PLACEHOLDER, type, name, null, "'" + name + "' names nobody in particular. " + advice, null);
    }

    /** What is wrong, without the advice that fits only a request. */
    public String cause() {
        if (suggestions != null) {
            NameSuggestion best = suggestions.get(0);
            return "'" + input + "' may be the " + entityType.label() + " '" + best.name() + "' (id " + best.id() + ")";
        }
        return "no " + entityType.label()
                + (error.equals(NOT_FOUND) ? " has the id " + input : " is called '" + input + "'");
    }

    int status() {
        return switch (error) {
            case SIMILAR -> 409;
            case NOT_FOUND -> 404;
            default -> 400;
        };
    }
}
