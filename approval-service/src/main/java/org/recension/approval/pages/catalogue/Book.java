package org.recension.approval.pages.catalogue;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.UUID;
import org.recension.approval.clients.ServiceClient;
import org.recension.approval.pages.frame.Link;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.display.Description;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;

/** A source record with its id, as the other services give it. */
public record Book(UUID id, @JsonUnwrapped CatalogueRecord record) {
    /** The books of an authority, and of those merged into it. */
    public static Page<Book> of(ServiceClient validation, EntityType type, EntityId id, Paging paging) {
        Link path = new Link(AuthorityView.path(type) + "/" + id.number() + "/books");
        return validation.page(
                path.with("limit", paging.size())
                        .with("cursor", paging.cursor())
                        .address(),
                Book.class);
    }

    public Description description() {
        return Description.of(record);
    }
}
