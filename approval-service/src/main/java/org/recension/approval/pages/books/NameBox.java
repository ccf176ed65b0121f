package org.recension.approval.pages.books;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.recension.approval.pages.catalogue.AuthorityView;
import org.recension.model.EntityType;

/**
 * A box of the form that names an authority.
 *
 * @param key the box's name in the form
 * @param id the authority that was picked for it
 */
record NameBox(
        String key,
        EntityType type,
        String label,
        String text,
        @Nullable Long id,
        @Nullable Objection objection) {
    NameBox linkedTo(AuthorityView authority) {
        return new NameBox(key, type, label, authority.authority().name(), authority.id(), null);
    }

    NameBox facing(List<Objection> objections) {
        Objection ours = objections.stream()
                .filter(one -> one.entityType() == type && id == null && text.equals(one.input()))
                .findFirst()
                .orElse(null);
        return new NameBox(key, type, label, text, id, ours);
    }

    @Nullable
    String name() {
        return text.isEmpty() ? null : text;
    }
}
