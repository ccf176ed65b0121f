package org.recension.validation.admission;

import jakarta.inject.Singleton;
import org.recension.runtime.access.Caller;
import org.recension.validation.admission.Admission.Terms;
import org.recension.validation.registry.AuthorityStore;
import org.recension.validation.registry.Registry;

/** Where a write of records starts: it sets the terms, and hands out the {@link Linking} that applies them. */
@Singleton
public class Door {
    private final ValidationSettings settings;
    private final Caller caller;
    private final Registry registry;
    private final NameCheck check;
    private final AuthorityStore store;
    private final Waivers waivers;
    private final NameMetrics metrics;

    Door(
            ValidationSettings settings,
            Caller caller,
            Registry registry,
            NameCheck check,
            AuthorityStore store,
            Waivers waivers,
            NameMetrics metrics) {
        this.settings = settings;
        this.caller = caller;
        this.registry = registry;
        this.check = check;
        this.store = store;
        this.waivers = waivers;
        this.metrics = metrics;
    }

    /** The terms of the configured mode. */
    public Terms terms(boolean force) {
        return Terms.of(settings.mode(), force);
    }

    /** The admission of the current request. */
    public Admission admission(boolean force) {
        return new Admission(terms(force), caller.name(), null);
    }

    public Linking linking(Admission admission) {
        return new Linking(admission, registry, check, store, waivers, metrics);
    }
}
