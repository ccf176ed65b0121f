package org.recension.candidate.intake;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.recension.candidate.blocks.KeyFile;
import org.recension.candidate.catalogue.Credits;
import org.recension.candidate.catalogue.Entities;
import org.recension.candidate.finding.Stored;
import org.recension.candidate.grouping.EntityKeys;
import org.recension.candidate.proposals.Withdrawals;
import org.recension.model.EntityType;
import org.recension.model.Verbatim;
import org.recension.model.events.Event;

/** Stores what changed, notes it for the next build, and at once withdraws the proposals that it makes stale. */
@Singleton
class Intake {
    private final Entities entities;
    private final Credits credits;
    private final KeyFile keys;
    private final Withdrawals withdrawals;

    Intake(Entities entities, Credits credits, KeyFile keys, Withdrawals withdrawals) {
        this.entities = entities;
        this.credits = credits;
        this.keys = keys;
        this.withdrawals = withdrawals;
    }

    void onRecords(@Observes Event.RecordsChanged event) {
        credits.follow(take(event.items().stream()
                .map(item -> new Entities.Version(item.id(), EntityType.RECORD, item.version(), item.record()))));
    }

    void onFiles(@Observes Event.FilesChanged event) {
        take(event.items().stream()
                .map(item -> new Entities.Version(item.id(), EntityType.FILE, item.version(), item.file())));
    }

    void onAuthorities(@Observes Event.AuthoritiesChanged event) {
        take(event.items().stream()
                .map(item -> new Entities.Version(
                        EntityKeys.ofAuthority(item.entityType(), item.id()),
                        item.entityType(),
                        item.version(),
                        item.authority() == null ? null : Verbatim.of(item.authority()))));
    }

    private Entities.Saved take(Stream<Entities.Version> versions) {
        Entities.Saved change = entities.save(versions.toList());
        keys.note(change);
        withdrawals.ofStale(change.replaced().stream().map(Stored::id).toList());
        return change;
    }
}
