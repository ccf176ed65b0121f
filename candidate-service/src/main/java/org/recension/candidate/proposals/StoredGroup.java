package org.recension.candidate.proposals;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.recension.candidate.catalogue.Caption;
import org.recension.candidate.grouping.EntityKeys;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.ProposalStatus;

/** A proposal as a build stored it. */
public record StoredGroup(
        UUID id,
        Kind kind,
        EntityType entityType,
        Confidence confidence,
        ProposalStatus status,
        String rule,
        String ruleVersion,
        EntityId masterId,
        List<Caption> members,
        Instant createdAt) {

    Stream<UUID> memberKeys() {
        return members.stream().map(member -> EntityKeys.of(entityType, member.id()));
    }

    StoredGroup captioned(Function<UUID, Caption> captions) {
        return new StoredGroup(
                id,
                kind,
                entityType,
                confidence,
                status,
                rule,
                ruleVersion,
                masterId,
                memberKeys().map(captions).toList(),
                createdAt);
    }
}
