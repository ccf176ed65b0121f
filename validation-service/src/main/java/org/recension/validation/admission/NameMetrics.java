package org.recension.validation.admission;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import org.recension.model.EntityType;

/** Counts every check of a name for a write, and those that were waived. Each counter exists from the start. */
@Singleton
@Startup
public class NameMetrics {
    private final MeterRegistry meters;

    NameMetrics(MeterRegistry meters) {
        this.meters = meters;
        for (EntityType type : EntityType.AUTHORITIES) {
            waived(type, true);
            waived(type, false);
            List.of(Outcome.values()).forEach(outcome -> checked(type, outcome));
        }
    }

    public void countCheck(EntityType type, Outcome outcome) {
        checked(type, outcome).increment();
    }

    void countWaiver(EntityType type, boolean forced) {
        waived(type, forced).increment();
    }

    private Counter checked(EntityType type, Outcome outcome) {
        return meters.counter("validation.outcomes", "entity_type", type.label(), "outcome", outcome.label());
    }

    private Counter waived(EntityType type, boolean forced) {
        return meters.counter(
                forced ? "validation.forced.creations" : "validation.near.misses", "entity_type", type.label());
    }
}
