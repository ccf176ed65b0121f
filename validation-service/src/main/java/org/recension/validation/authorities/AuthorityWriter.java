package org.recension.validation.authorities;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.recension.model.Authority;
import org.recension.model.EntityType;
import org.recension.names.LifeYears;
import org.recension.names.Name;
import org.recension.runtime.http.ApiException;
import org.recension.validation.admission.Admission;
import org.recension.validation.admission.Admission.Terms;
import org.recension.validation.admission.NameCheck;
import org.recension.validation.admission.NameMetrics;
import org.recension.validation.admission.Outcome;
import org.recension.validation.admission.Refusal;
import org.recension.validation.admission.Refused;
import org.recension.validation.admission.Verdict;
import org.recension.validation.admission.Waivers;
import org.recension.validation.registry.AuthorityStore;
import org.recension.validation.registry.AuthorityStore.Write;
import org.recension.validation.registry.BookCounts;
import org.recension.validation.registry.CatalogueLock;
import org.recension.validation.registry.Hit;
import org.recension.validation.registry.StoredAuthority;

/** Writes one authority. Check and write are under one lock, so of two like names sent at once to any replicas one is refused. */
@Singleton
public class AuthorityWriter {
    private final CatalogueLock lock;
    private final AuthorityStore store;
    private final AuthorityReader reader;
    private final NameCheck check;
    private final Waivers waivers;
    private final NameMetrics metrics;
    private final BookCounts counts;

    /** @param isNew false if log mode linked the name to the authority that has it */
    record Posted(long id, boolean isNew) {}

    AuthorityWriter(
            CatalogueLock lock,
            AuthorityStore store,
            AuthorityReader reader,
            NameCheck check,
            Waivers waivers,
            NameMetrics metrics,
            BookCounts counts) {
        this.lock = lock;
        this.store = store;
        this.reader = reader;
        this.check = check;
        this.waivers = waivers;
        this.metrics = metrics;
        this.counts = counts;
    }

    @Transactional
    Posted create(EntityType type, Authority authority, Admission admission) {
        lock.take();
        Verdict verdict = check.of(type, nameOf(type, authority));
        if (verdict.outcome() == Outcome.EXACT && admission.terms() == Terms.LOG) {
            long existing = verdict.hits().get(0).master().id();
            admit(verdict, existing, admission);
            return new Posted(existing, false);
        }
        long id = store.lastId(type) + 1;
        admit(verdict, id, admission);
        admitAliases(type, id, authority, List.of(), admission);
        store.write(type, List.of(Write.creation(id, authority)), null);
        return new Posted(id, true);
    }

    @Transactional
    void edit(EntityType type, String id, @Nullable JsonNode body, Admission admission) {
        lock.take();
        StoredAuthority stored = reader.require(type, id);
        if (stored.isMerged()) {
            throw merged("It was merged into " + stored.masterId() + ". Edit that one, or undo the merge.");
        }
        Authority edited = AuthorityBodies.edit(stored, body);
        Name name = nameOf(type, edited);
        Name former = nameOf(type, stored.entered());
        if (!name.key().equals(former.key())) {
            admit(checkAgainstOthers(type, name, stored.id()), stored.id(), admission);
        }
        save(stored, edited, admission);
    }

    @Transactional
    void delete(EntityType type, String id) {
        lock.takeWithoutNames();
        StoredAuthority stored = reader.require(type, id);
        long books = counts.of(type, stored.masterId());
        if (books > 0) {
            throw new ApiException(
                    409,
                    "entity_in_use",
                    "It has " + books + (books == 1 ? " book" : " books") + ". Give them another " + type.label()
                            + ", or merge it into one.");
        } else if (stored.isInGroup()) {
            throw merged("It is part of a merge, and merged ids must keep leading somewhere. Undo the merge first.");
        }
        store.write(type, List.of(Write.edit(stored, null)), null);
    }

    /** Stores an edit, if it is one, and checks the aliases that it adds. The caller has taken the lock. */
    void save(StoredAuthority stored, Authority edited, Admission admission) {
        if (!edited.equals(stored.entered())) {
            admitAliases(stored.type(), stored.id(), edited, stored.shown().aliases(), admission);
            store.write(stored.type(), List.of(Write.edit(stored, edited)), null);
        }
    }

    static ApiException merged(String resolution) {
        return new ApiException(409, "entity_merged", resolution);
    }

    /** An alias may be like other names, which is what aliases are for, but not the very name of another authority. */
    private void admitAliases(EntityType type, long id, Authority authority, List<String> held, Admission admission) {
        LifeYears life = nameOf(type, authority).life();
        for (String alias : authority.aliases()) {
            if (held.contains(alias)) {
                continue;
            }
            Name name = Name.parse(type, alias).withLife(life);
            if (!name.canLink()) {
                throw new Refused(Refusal.placeholder(type, alias, "It cannot be an alias."));
            }
            Verdict verdict = checkAgainstOthers(type, name, id);
            if (verdict.hits().stream().mapToDouble(Hit::score).anyMatch(score -> score >= 1)) {
                admit(verdict, id, admission);
            }
        }
    }

    private Verdict checkAgainstOthers(EntityType type, Name name, long id) {
        return check.of(type, name, hit -> hit.master().id() != id, NameCheck.MAX_SUGGESTIONS);
    }

    private void admit(Verdict verdict, long id, Admission admission) {
        metrics.countCheck(verdict.type(), verdict.outcome());
        boolean isNew = verdict.outcome() == Outcome.NEW;
        if (isNew && !verdict.name().isPlaceholder()) {
            return;
        } else if (admission.terms() == Terms.ENFORCE) {
            throw new Refused(
                    isNew
                            ? Refusal.placeholder(
                                    verdict.type(), verdict.name().text(), "Add ?force=true if you do want it.")
                            : Refusal.similar(verdict, check.suggestions(verdict.type(), verdict.hits())));
        }
        waivers.note(verdict, id, admission);
    }

    private static Name nameOf(EntityType type, Authority authority) {
        return Name.parse(type, authority.name()).withLife(new LifeYears(authority.birthYear(), authority.deathYear()));
    }
}
