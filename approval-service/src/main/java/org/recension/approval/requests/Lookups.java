package org.recension.approval.requests;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.approval.clients.Services;
import org.recension.model.Absent;
import org.recension.model.Authority;
import org.recension.model.CatalogueFile;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.Json;
import org.recension.model.decisions.Proposal;

/** Asks the services that own them which ids exist, and what they stand for. */
@Singleton
class Lookups {
    private static final int MAX_IDS = 1000;

    private final Services services;

    record Query(EntityType entityType, List<EntityId> ids) {}

    /** What fusion-service says of one id: nothing but the id itself if it is unknown. */
    record Answer(
            @Nullable UUID id,
            long version,
            @Nullable List<EntityId> groupIds,
            @Nullable CatalogueRecord record,
            @Nullable CatalogueFile file) {}

    record Answers(List<Answer> items) {}

    /** What validation-service says of an authority's master, beside its fields. */
    record Master(
            long id, long version, long bookCount, @Nullable List<EntityId> mergedIds) {}

    Lookups(Services services) {
        this.services = services;
    }

    /** Those of the ids that exist. For a work's id, one of its records is found. */
    Map<EntityId, Found> find(EntityType type, Collection<EntityId> ids) {
        var found = new HashMap<EntityId, Found>();
        List<EntityId> all = List.copyOf(new TreeSet<>(ids));
        if (type.isAuthority()) {
            all.forEach(id -> authority(type, id).ifPresent(authority -> found.put(id, authority)));
            return found;
        }
        for (int start = 0; start < all.size(); start += MAX_IDS) {
            List<EntityId> part = all.subList(start, Math.min(all.size(), start + MAX_IDS));
            List<Answer> answers = services.fusion()
                    .post("/lookups", new Query(type, part), Answers.class)
                    .items();
            for (int i = 0; i < part.size(); i++) {
                Answer answer = answers.get(i);
                UUID id = answer.id();
                if (id != null) {
                    var member = new Proposal.Member(
                            EntityId.of(id), answer.version(), answer.record(), null, null, answer.file());
                    found.put(part.get(i), new Found(member, Absent.asEmpty(answer.groupIds())));
                }
            }
        }
        return found;
    }

    /** A merged id answers with its master, whose version says nothing about the id's own. */
    private Optional<Found> authority(EntityType type, EntityId id) {
        return services.validation()
                .find(type.path() + "/" + id, JsonNode.class)
                .map(json -> {
                    Master master = Json.MAPPER.convertValue(json, Master.class);
                    var group = new ArrayList<>(Absent.asEmpty(master.mergedIds()));
                    group.add(EntityId.of(master.id()));
                    long version = master.id() == id.number() ? master.version() : 0;
                    Authority authority = Json.MAPPER.convertValue(json, Authority.class);
                    return new Found(Proposal.Member.of(id.number(), version, authority, master.bookCount()), group);
                });
    }
}
