package org.recension.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.recension.model.EntityType;

/**
 * The names and aliases of one type of authority, in memory. Thread-safe. A look-up compares only the few dozen names
 * that share most with the typed one. Answers depend on what the index holds, never on the order in which it came.
 */
public final class NameIndex {
    private static final int CANDIDATES = 48;
    private static final int CANDIDATES_ACROSS_SCRIPTS = 96;

    private final EntityType type;
    private final Shelf shelf = new Shelf();
    private final Map<Long, int[]> slotsById = new HashMap<>();
    private final ReadWriteLock lock = new ReentrantReadWriteLock();

    public NameIndex(EntityType type) {
        this.type = type;
    }

    /**
     * Adds an authority, or replaces all that is held for its id. Aliases that {@linkplain Name#canLink cannot link}
     * are left out.
     *
     * @param life its gaps are filled from the name's heading
     */
    public void put(long id, String name, Collection<String> aliases, LifeYears life) {
        Name heading = Name.parse(type, name).withLife(life);
        var names = new ArrayList<>(List.of(heading));
        for (String alias : aliases) {
            Name parsed = Name.parse(type, alias);
            if (parsed.canLink()) {
                names.add(parsed.withLife(heading.life()));
            }
        }
        List<int[]> features = names.stream().map(Features::filed).toList();
        holding(lock.writeLock(), () -> {
            forget(id);
            int[] slots = new int[names.size()];
            for (int i = 0; i < slots.length; i++) {
                slots[i] = shelf.add(new Shelf.Entry(id, names.get(i)), features.get(i));
            }
            slotsById.put(id, slots);
            return true;
        });
    }

    /** Returns whether the id was held. */
    public boolean remove(long id) {
        return holding(lock.writeLock(), () -> forget(id));
    }

    /** The number of authorities. */
    public int size() {
        return holding(lock.readLock(), slotsById::size);
    }

    public List<Long> exact(String name) {
        return exact(Name.parse(type, name));
    }

    /**
     * The authorities whose name or alias has this key and whose life years do not conflict, by ascending id. Several
     * are namesakes. A placeholder is found only if one with its key was put on purpose.
     */
    public List<Long> exact(Name name) {
        return holding(
                lock.readLock(),
                () -> shelf.with(Features.key(name.key())).stream()
                        .filter(entry ->
                                !name.key().isEmpty() && entry.name().key().equals(name.key()))
                        .filter(entry -> !entry.name().life().conflictsWith(name.life()))
                        .map(Shelf.Entry::id)
                        .distinct()
                        .sorted()
                        .toList());
    }

    public List<Suggestion> suggest(String name, double threshold, int limit) {
        return suggest(Name.parse(type, name), threshold, limit);
    }

    /**
     * The authorities that score at least the threshold, each once, best first and then by id. Exact names score 1.
     * Placeholders, and names of a conflicting generation or life, are never suggested.
     */
    public List<Suggestion> suggest(Name name, double threshold, int limit) {
        if (name.isPlaceholder()) {
            return List.of();
        }
        int[] features = Features.sought(name);
        int most = name.forms().get(0).script() == Script.LATIN ? CANDIDATES : CANDIDATES_ACROSS_SCRIPTS;
        List<Suggestion> found = holding(lock.readLock(), () -> {
            var candidates = new ArrayList<>(shelf.with(Features.key(name.key())));
            candidates.addAll(shelf.nearest(features, Math.max(most, limit)));
            Scorer scorer = scorer();
            var passing = new ArrayList<Suggestion>();
            for (Shelf.Entry entry : candidates) {
                Comparison comparison = scorer.compare(name, entry.name());
                if (comparison.score() >= threshold && comparison.score() > 0) {
                    passing.add(
                            new Suggestion(entry.id(), entry.name().text(), comparison.score(), comparison.relation()));
                }
            }
            return passing;
        });
        found.sort(Comparator.comparingDouble(Suggestion::score)
                .reversed()
                .thenComparingLong(Suggestion::id)
                .thenComparing(Suggestion::name));
        var seen = new HashSet<Long>();
        return found.stream().filter(each -> seen.add(each.id())).limit(limit).toList();
    }

    /** Type-ahead: the authorities with a name or alias in which each typed word begins a word, best first. */
    public List<Long> startingWith(String prefix, int limit) {
        return holding(lock.readLock(), () -> TypeAhead.find(shelf, prefix, limit));
    }

    /** Compares two names, weighing their words by how rare they are here. */
    public Comparison compare(Name a, Name b) {
        return holding(lock.readLock(), () -> scorer().compare(a, b));
    }

    private Scorer scorer() {
        return new Scorer(new Rarity(shelf.size(), shelf::bearers));
    }

    private boolean forget(long id) {
        int[] slots = slotsById.remove(id);
        if (slots == null) {
            return false;
        }
        for (int slot : slots) {
            shelf.remove(slot);
        }
        return true;
    }

    private static <T> T holding(Lock lock, Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }
}
