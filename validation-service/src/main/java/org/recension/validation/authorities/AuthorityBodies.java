package org.recension.validation.authorities;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.recension.model.Authority;
import org.recension.model.Json;
import org.recension.runtime.http.ApiException;
import org.recension.validation.admission.Bodies;
import org.recension.validation.registry.AuthorityStore;
import org.recension.validation.registry.StoredAuthority;

/** Reads the bodies that create and edit an authority. */
final class AuthorityBodies {
    private static final String EXTRA = "extra";
    private static final Set<String> FIELDS =
            Set.of("name", "tier", "identifiers", "birth_year", "death_year", "aliases", "occupations", "works", EXTRA);

    /** What an answer adds, and a client may send back. */
    private static final Set<String> IGNORED = Set.of(
            "id",
            "entity_type",
            "version",
            "created_at",
            "book_count",
            "merged_ids",
            "redirected_from",
            "redirect_evidence");

    private AuthorityBodies() {}

    static Authority creation(@Nullable JsonNode body) {
        return checked(overlay(Json.MAPPER.createObjectNode(), body, Json.MAPPER.createObjectNode()));
    }

    /**
     * The authority with the body's fields set. A value that only repeats what a merge has filled in is not taken as the
     * master's own, so that it goes when the merge is undone.
     */
    static Authority edit(StoredAuthority stored, @Nullable JsonNode body) {
        Authority edited = checked(overlay(tree(stored.entered()), body, tree(stored.shown())));
        List<String> aliases = edited.aliases().stream()
                .filter(alias -> stored.entered().aliases().contains(alias)
                        || !stored.shown().aliases().contains(alias))
                .toList();
        return edited.withAliases(aliases).withCreatedAt(stored.entered().createdAt());
    }

    static String name(@Nullable String text, String field) {
        if (text == null || text.isBlank()) {
            throw ApiException.badRequest("The request needs " + field + ".");
        } else if (!Bodies.isStorable(text)) {
            throw ApiException.badRequest("A name holds a NUL character or half a surrogate pair. Remove it.");
        } else if (text.length() > AuthorityStore.MAX_NAME_LENGTH) {
            throw ApiException.badRequest("A name has at most " + AuthorityStore.MAX_NAME_LENGTH + " characters.");
        }
        return text.strip();
    }

    /** Sets the body's fields that differ from what is shown. Unknown ones go to {@code extra}. */
    private static ObjectNode overlay(ObjectNode own, @Nullable JsonNode body, JsonNode shown) {
        ObjectNode given = Bodies.object(body).remove(IGNORED);
        for (String field : FIELDS) {
            JsonNode value = given.remove(field);
            if (value != null && !value.equals(shown.get(field))) {
                own.set(field, value);
            }
        }
        if (own.hasNonNull(EXTRA) && !own.path(EXTRA).isObject()) {
            throw new ApiException(400, "invalid_json", "The field extra must be one JSON object.");
        }
        own.withObjectProperty(EXTRA).setAll(given);
        return own;
    }

    private static Authority checked(ObjectNode json) {
        json.put("name", name(Bodies.field(json, "name", String.class), "name"));
        Authority authority = Bodies.read(json, Authority.class);
        Integer birth = authority.birthYear();
        Integer death = authority.deathYear();
        if (birth != null && death != null && death < birth) {
            throw ApiException.badRequest("death_year is before birth_year.");
        }
        return authority.withAliases(authority.aliases().stream()
                .map(alias -> name(alias, "a text in each alias"))
                .toList());
    }

    /** By way of text, so that its numbers are of the kinds that a parsed body has. */
    private static ObjectNode tree(Authority authority) {
        return Json.read(Json.bytes(authority), ObjectNode.class);
    }
}
