package org.recension.validation.admission;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.recension.model.EntityType;
import org.recension.model.Json;
import org.recension.runtime.db.Transactions;
import org.recension.validation.registry.Hit;
import org.recension.validation.registry.Registry;

/** Keeps and logs the checks of names that were waived. */
@Singleton
public class Waivers implements PanacheRepository<Waiver> {
    private static final Logger LOG = Logger.getLogger(Waivers.class);

    /** A best match is noted from here up, also below the threshold, to show what a lower one would catch. */
    private static final double LOWEST_NOTED = 0.5;

    private final Registry registry;
    private final NameCheck check;
    private final NameMetrics metrics;
    private final Transactions transactions;

    Waivers(Registry registry, NameCheck check, NameMetrics metrics, Transactions transactions) {
        this.registry = registry;
        this.check = check;
        this.metrics = metrics;
        this.transactions = transactions;
    }

    /** @param authorityId what the name became */
    public void note(Verdict verdict, long authorityId, Admission admission) {
        EntityType type = verdict.type();
        var waiver = new Waiver();
        waiver.forced = admission.terms() == Admission.Terms.FORCE;
        waiver.entityType = type.label();
        waiver.input = verdict.name().text();
        waiver.error = errorOf(verdict);
        waiver.authorityId = authorityId;
        waiver.caller = admission.caller();
        List<Hit> hits =
                verdict.hits().isEmpty() ? registry.of(type).similar(verdict.name(), LOWEST_NOTED, 1) : verdict.hits();
        for (NameSuggestion best :
                check.suggestions(type, hits.stream().limit(1).toList())) {
            waiver.bestId = best.id();
            waiver.bestName = best.name();
            waiver.match = best.match();
            waiver.bookCount = best.bookCount();
        }
        persist(waiver);
        transactions.afterCommit(() -> {
            metrics.countWaiver(type, waiver.forced);
            LOG.infof(
                    "%s %s %s (%s): best match %s, score %s, book count %s, caller %s",
                    waiver.forced ? "Forced" : "Would have refused",
                    waiver.entityType,
                    Json.write(waiver.input),
                    waiver.error,
                    waiver.bestName == null ? "none" : Json.write(waiver.bestName),
                    waiver.match,
                    waiver.bookCount == null ? 0 : waiver.bookCount,
                    Json.write(waiver.caller));
        });
    }

    /** The one of these namesakes that log mode made because the others already bore the name. */
    Optional<Long> standInAmong(EntityType type, List<Hit> namesakes) {
        return find(
                        "entityType = ?1 and authorityId in ?2 and not forced and match = 1 order by id",
                        type.label(),
                        namesakes.stream().map(Hit::bearerId).toList())
                .firstResultOptional()
                .map(waiver -> waiver.authorityId);
    }

    private static String errorOf(Verdict verdict) {
        if (verdict.outcome() != Outcome.NEW) {
            return Refusal.SIMILAR;
        }
        return verdict.name().isPlaceholder() ? Refusal.PLACEHOLDER : Refusal.UNKNOWN;
    }
}
