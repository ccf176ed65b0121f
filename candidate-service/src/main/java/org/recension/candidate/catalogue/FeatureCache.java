package org.recension.candidate.catalogue;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.recension.candidate.finding.Stored;

/**
 * The entities that one build has read, kept while they fit in a third of the heap. Thread-safe. What changes after it
 * was read is left to the next build.
 */
public final class FeatureCache {
    private final Entities entities;
    private final PackedEntities held = new PackedEntities();
    private final long room = Runtime.getRuntime().maxMemory() / 3;

    public FeatureCache(Entities entities) {
        this.entities = entities;
    }

    public synchronized void offer(Stored entity) {
        if (held.bytes() < room) {
            held.add(entity);
        }
    }

    /** Those of the ids that exist. */
    public Map<UUID, Stored> get(Collection<UUID> ids) {
        var found = new HashMap<UUID, Stored>(2 * ids.size());
        for (Stored entity : entities.stored(take(ids, found))) {
            offer(entity);
            found.put(entity.id(), entity);
        }
        return found;
    }

    /** Sorts ids as they were read, which after a full pass is as they lie in the table. Those not held come first. */
    public synchronized long placeOf(UUID id) {
        return held.placeOf(id);
    }

    /** Returns the ids that are not held. */
    private synchronized Set<UUID> take(Collection<UUID> ids, Map<UUID, Stored> found) {
        var missing = new HashSet<UUID>();
        for (UUID id : ids) {
            if (found.computeIfAbsent(id, held::get) == null) {
                missing.add(id);
            }
        }
        return missing;
    }
}
