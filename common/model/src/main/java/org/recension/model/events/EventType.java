package org.recension.model.events;

import static org.recension.model.events.Service.APPROVAL;
import static org.recension.model.events.Service.CANDIDATE;
import static org.recension.model.events.Service.FUSION;
import static org.recension.model.events.Service.VALIDATION;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Each event's name, which is its routing key, and the services that consume it. */
public enum EventType {
    RECORDS_CHANGED(Event.RecordsChanged.class, CANDIDATE, FUSION),
    AUTHORITIES_CHANGED(Event.AuthoritiesChanged.class, CANDIDATE, FUSION),
    FILES_CHANGED(Event.FilesChanged.class, CANDIDATE, FUSION),
    PROPOSALS_CREATED(Event.ProposalsCreated.class, APPROVAL),
    PROPOSALS_WITHDRAWN(Event.ProposalsWithdrawn.class, APPROVAL, FUSION),
    PROPOSALS_UPDATED(Event.ProposalsUpdated.class, CANDIDATE, FUSION),
    MERGE_APPROVED(Event.MergeApproved.class, VALIDATION, CANDIDATE, FUSION),
    MERGE_REVOKED(Event.MergeRevoked.class, VALIDATION, CANDIDATE, FUSION),
    DISTINCT_DECLARED(Event.DistinctDeclared.class, VALIDATION, CANDIDATE, FUSION),
    DISTINCT_LIFTED(Event.DistinctLifted.class, VALIDATION, CANDIDATE, FUSION),
    MERGE_APPLIED(Event.MergeApplied.class, VALIDATION, CANDIDATE, APPROVAL, FUSION),
    MERGE_FAILED(Event.MergeFailed.class, CANDIDATE, APPROVAL),
    MERGE_UNDONE(Event.MergeUndone.class, VALIDATION, CANDIDATE, APPROVAL, FUSION),
    TOKENS_CHANGED(Event.TokensChanged.class, VALIDATION, CANDIDATE, FUSION);

    private final Class<? extends Event<?>> data;
    private final List<Service> subscribers;

    EventType(Class<? extends Event<?>> data, Service... subscribers) {
        this.data = data;
        this.subscribers = List.of(subscribers);
    }

    public static EventType of(Event<?> event) {
        return Stream.of(values())
                .filter(type -> type.data.isInstance(event))
                .findFirst()
                .orElseThrow();
    }

    public static Optional<EventType> withKey(String key) {
        return Stream.of(values()).filter(type -> type.key().equals(key)).findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    public Class<? extends Event<?>> data() {
        return data;
    }

    /** The services whose queues are bound to this key. */
    public List<Service> subscribers() {
        return subscribers;
    }

    /** The services that apply it. None applies its own events. */
    public List<Service> consumers(Service producer) {
        return subscribers.stream().filter(service -> service != producer).toList();
    }
}
