package org.recension.approval.proposals;

import org.jspecify.annotations.Nullable;
import org.recension.model.events.Service;
import org.recension.runtime.http.ApiException;

/** Who takes a step, a caller or a service, and why. */
public record Actor(String name, @Nullable String note) {
    private static final int MAX_NOTE_LENGTH = 2000;

    /** A caller, whose note must fit into each merge of a bulk approval. */
    public static Actor person(String name, @Nullable String note) {
        if (note != null && (note.length() > MAX_NOTE_LENGTH || note.indexOf('\0') >= 0)) {
            throw ApiException.badRequest("A note has at most " + MAX_NOTE_LENGTH + " characters, and no NUL.");
        }
        return new Actor(name, note == null || note.isBlank() ? null : note);
    }

    public static Actor service(Service service, @Nullable String note) {
        return new Actor(service.fullName(), note == null ? null : note.replace('\0', ' '));
    }
}
