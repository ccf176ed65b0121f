package org.recension.validation.admission;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.recension.model.Authority;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityType;
import org.recension.names.LifeYears;
import org.recension.names.Name;
import org.recension.validation.admission.Admission.Terms;
import org.recension.validation.registry.AuthorityStore;
import org.recension.validation.registry.Hit;
import org.recension.validation.registry.Listing;
import org.recension.validation.registry.Registry;

/**
 * Links the names in the records of one transaction to authorities. The caller holds the catalogue's lock, alone if the
 * terms create, and calls {@link #finish} before it stores the records. A placeholder such as "Unknown" stays text on any
 * terms, unless somebody made an authority of it on purpose.
 */
public final class Linking {
    private final Admission admission;
    private final Terms terms;
    private final Registry registry;
    private final NameCheck check;
    private final AuthorityStore store;
    private final Waivers waivers;
    private final NameMetrics metrics;

    /** What each text came to. An import repeats its publishers and journals. */
    private final Map<Mention, Optional<Long>> settled = new HashMap<>();

    private final Map<Mention, Optional<Refusal>> refused = new HashMap<>();
    private final Map<EntityType, Newcomers> newcomers = new EnumMap<>(EntityType.class);

    /** The authorities of one type that this transaction makes, which the registry does not know yet. */
    private static final class Newcomers {
        private final List<AuthorityStore.Write> writes = new ArrayList<>();
        private final Map<String, Map<Long, LifeYears>> byKey = new HashMap<>();
        private long lastId;

        Newcomers(long lastId) {
            this.lastId = lastId;
        }

        List<Long> exact(Name name) {
            return byKey.getOrDefault(name.key(), Map.of()).entrySet().stream()
                    .filter(made -> !made.getValue().conflictsWith(name.life()))
                    .map(Map.Entry::getKey)
                    .toList();
        }

        long add(Name name) {
            writes.add(AuthorityStore.Write.creation(
                    ++lastId, Authority.named(name.text().strip())));
            byKey.computeIfAbsent(name.key(), key -> new HashMap<>()).put(lastId, name.life());
            return lastId;
        }
    }

    Linking(
            Admission admission,
            Registry registry,
            NameCheck check,
            AuthorityStore store,
            Waivers waivers,
            NameMetrics metrics) {
        this.admission = admission;
        this.terms = admission.terms();
        this.registry = registry;
        this.check = check;
        this.store = store;
        this.waivers = waivers;
        this.metrics = metrics;
    }

    /**
     * The record with an id for each name that has one, and a name for each id.
     *
     * @param earlier its stored version, whose links are kept
     * @param repairs is told of each unknown id that was dropped
     * @throws Refused with every name and id that failed. Nothing has then been created for this record
     */
    public CatalogueRecord link(CatalogueRecord given, @Nullable CatalogueRecord earlier, Consumer<String> repairs) {
        var before = new EarlierMentions(earlier, registry);
        List<Mention> original = Mention.in(given);
        var mentions = new ArrayList<Mention>(original.size());
        Set<Refusal> refusals = new LinkedHashSet<>();
        for (Mention each : original) {
            Mention mention = before.carryOver(each);
            if (mention.id() != null) {
                mention = byId(mention, mention.id(), refusals, repairs);
            } else if (terms == Terms.ENFORCE && mention.hasText() && !isLeftAlone(mention, before)) {
                refusalOf(mention).ifPresent(refusals::add);
            }
            mentions.add(mention);
        }
        if (!refusals.isEmpty()) {
            throw new Refused(List.copyOf(refusals));
        }
        mentions.replaceAll(mention -> {
            if (mention.id() != null || !mention.hasText()) {
                return mention;
            }
            boolean leftAlone = terms == Terms.LOG && isLeftAlone(mention, before);
            return mention.withId((leftAlone ? onlyBearer(mention) : settle(mention)).orElse(null));
        });
        return mentions.equals(original) ? given : Mention.into(given, mentions);
    }

    /** Stores the authorities that were made. */
    public void finish() {
        newcomers.forEach((type, made) -> store.write(type, made.writes, admission.tag()));
    }

    /** An edit does not answer for the names that it found there. An import was asked to check every row. */
    private boolean isLeftAlone(Mention mention, EarlierMentions before) {
        return admission.tag() == null && before.hadAsText(mention);
    }

    private Mention byId(Mention mention, long id, Set<Refusal> refusals, Consumer<String> repairs) {
        Optional<Listing> listing = registry.of(mention.type()).find(id);
        if (listing.isPresent()) {
            return mention.hasText()
                    ? mention
                    : new Mention(mention.type(), listing.get().name(), id);
        } else if (terms.checks() || !mention.hasText()) {
            refusals.add(Refusal.notFound(mention.type(), Long.toString(id)));
            return mention;
        }
        repairs.accept("no " + mention.type().label() + " has the id " + id + ", so only the name was kept");
        return mention.withId(null);
    }

    private Optional<Refusal> refusalOf(Mention mention) {
        if (settle(mention).isPresent()) {
            metrics.countCheck(mention.type(), Outcome.EXACT);
            return Optional.empty();
        }
        Optional<Refusal> refusal = refused.computeIfAbsent(mention, this::refuse);
        refusal.ifPresent(
                why -> metrics.countCheck(mention.type(), why.suggestions() == null ? Outcome.NEW : Outcome.SIMILAR));
        return refusal;
    }

    private Optional<Refusal> refuse(Mention mention) {
        Name name = nameOf(mention);
        if (name.isPlaceholder()) {
            return Optional.empty();
        }
        Verdict verdict = check.of(mention.type(), name);
        return Optional.of(
                verdict.outcome() == Outcome.NEW
                        ? Refusal.unknown(mention.type(), name.text())
                        : Refusal.similar(verdict, check.suggestions(mention.type(), verdict.hits())));
    }

    private Optional<Long> settle(Mention mention) {
        return settled.computeIfAbsent(mention, first -> terms.creates() ? linkOrCreate(first) : onlyBearer(first));
    }

    private Optional<Long> onlyBearer(Mention mention) {
        if (registry.of(mention.type()).isEmpty()) {
            return Optional.empty();
        }
        List<Hit> bearers = registry.of(mention.type()).exact(nameOf(mention));
        return bearers.size() == 1 ? Optional.of(bearers.get(0).bearerId()) : Optional.empty();
    }

    private Optional<Long> linkOrCreate(Mention mention) {
        EntityType type = mention.type();
        Name name = nameOf(mention);
        Newcomers made = newcomers.computeIfAbsent(type, first -> new Newcomers(store.lastId(type)));
        List<Hit> bearers = registry.of(type).exact(name);
        List<Long> fresh = made.exact(name);
        if (bearers.size() + fresh.size() == 1) {
            if (terms.checks()) {
                metrics.countCheck(type, Outcome.EXACT);
            }
            return Optional.of(fresh.isEmpty() ? bearers.get(0).bearerId() : fresh.get(0));
        } else if (name.isPlaceholder() || name.text().length() > AuthorityStore.MAX_NAME_LENGTH) {
            return Optional.empty();
        } else if (terms == Terms.REGISTER) {
            return bearers.isEmpty() && fresh.isEmpty() ? Optional.of(made.add(name)) : Optional.empty();
        }
        Verdict verdict = check.of(type, name);
        // Without a stand-in, each further book by one of two namesakes would make another namesake.
        Optional<Long> standIn =
                terms == Terms.LOG && bearers.size() > 1 ? waivers.standInAmong(type, bearers) : Optional.empty();
        long id = standIn.orElseGet(() -> made.add(name));
        metrics.countCheck(type, verdict.outcome());
        waivers.note(verdict, id, admission);
        return Optional.of(id);
    }

    private static Name nameOf(Mention mention) {
        return Name.parse(mention.type(), Objects.requireNonNull(mention.text()));
    }
}
