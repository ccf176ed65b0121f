package org.recension.model.events;

import com.fasterxml.jackson.annotation.JsonCreator;
import org.recension.model.Labelled;

/** The four services. Each publishes one numbered stream of events. */
public enum Service implements Labelled {
    VALIDATION,
    CANDIDATE,
    APPROVAL,
    FUSION;

    public static final String EXCHANGE = "recension";

    @JsonCreator
    public static Service fromString(String text) {
        return Labelled.parse(Service.class, text);
    }

    /** Such as "fusion-service": the name of its module, and the one that people read. */
    public String fullName() {
        return label() + "-service";
    }

    /** The queue that holds the events addressed to this service. */
    public String eventQueue() {
        return "recension." + label() + ".events";
    }

    /** The queue in which this service's consumers say how far they have come. */
    public String receiptQueue() {
        return "recension." + label() + ".receipts";
    }
}
