package org.recension.candidate.finding;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.candidate.grouping.EntityKeys;
import org.recension.candidate.matching.features.Features;
import org.recension.model.EntityType;

/** A record, file or authority as a build holds it. Safe to share between threads. */
public final class Stored {
    private final UUID id;
    private final EntityType type;
    private final long version;
    private final int changedOn;
    private final byte[] features;
    private volatile @Nullable Features decoded;

    public Stored(UUID id, EntityType type, long version, int changedOn, byte[] features) {
        this.id = id;
        this.type = type;
        this.version = version;
        this.changedOn = changedOn;
        this.features = features;
    }

    /** See {@link EntityKeys}. */
    public UUID id() {
        return id;
    }

    public EntityType type() {
        return type;
    }

    public long version() {
        return version;
    }

    /** The day of its last change, counted from 1970 in UTC. */
    public int changedOn() {
        return changedOn;
    }

    /** What its type's {@link Matcher} needs of it. */
    public byte[] features() {
        return features;
    }

    /** A record's features, decoded once, so that the names parsed for one block serve the next. */
    Features ofRecord() {
        Features made = decoded;
        if (made == null) {
            made = Features.decode(features);
            decoded = made;
        }
        return made;
    }
}
