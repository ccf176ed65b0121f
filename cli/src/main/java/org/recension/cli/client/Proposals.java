package org.recension.cli.client;

import static org.recension.model.events.Service.APPROVAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.recension.model.Authority;
import org.recension.model.CatalogueFile;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.Json;
import org.recension.model.TrustOrder;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Evidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Proposal;
import org.recension.model.decisions.ProposalStatus;

/** Proposals in approval-service. */
public final class Proposals {
    /** That of an embedded stack, whose services inherit the environment. */
    private static final TrustOrder TRUST = Optional.ofNullable(System.getenv("RECENSION_TRUST_ORDER"))
            .filter(order -> !order.isBlank())
            .map(TrustOrder::parse)
            .orElse(TrustOrder.DEFAULT);

    private final Api api;

    /** A proposal and where it stands. If a reviewer chose another kind or master, or left members out, it shows that. */
    public record Standing(Proposal proposal, ProposalStatus status) {}

    /** What came of approvals, once all have been carried out. */
    public record Outcome(long applied, long failed) {}

    private record BulkRequest(@Nullable Confidence confidence, String note) {}

    private record BulkAnswer(long count, @Nullable String bulkId) {}

    private record Counts(Map<ProposalStatus, Long> status) {
        long of(ProposalStatus wanted) {
            return status.getOrDefault(wanted, 0L);
        }
    }

    private record Choice(
            Kind kind,
            @Nullable EntityId masterId,
            @Nullable List<EntityId> exclude) {}

    private record Decision(Choice choice) {}

    private record Listed(
            UUID id,
            Kind kind,
            EntityType entityType,
            Confidence confidence,
            ProposalStatus status,
            String rule,
            String ruleVersion,
            @Nullable EntityId masterId,
            List<JsonNode> members,
            List<Evidence> evidence,
            @Nullable Decision decision) {}

    public Proposals(Api api) {
        this.api = api;
    }

    /**
     * Approves the open proposals of that confidence, or all of them, and waits for the merges.
     *
     * @param progress is told how many are still to be applied
     */
    public Outcome approve(@Nullable Confidence confidence, String note, LongConsumer progress)
            throws IOException, InterruptedException {
        BulkAnswer answer =
                api.post(APPROVAL, "/proposals/approve", new BulkRequest(confidence, note), BulkAnswer.class);
        return answer.count() == 0 ? new Outcome(0, 0) : awaitApplied(answer.bulkId(), progress);
    }

    /** Waits for the merges of one bulk approval, or with null for all that are under way. */
    public Outcome awaitApplied(@Nullable String bulkId, LongConsumer progress)
            throws IOException, InterruptedException {
        Counts counts = Polling.until(
                () -> api.get(APPROVAL, Api.with("/proposals/counts", "bulk_id", bulkId), Counts.class),
                state -> state.of(ProposalStatus.APPROVED) == 0,
                state -> progress.accept(state.of(ProposalStatus.APPROVED)));
        return new Outcome(counts.of(ProposalStatus.APPLIED), counts.of(ProposalStatus.FAILED));
    }

    /** Those that are open or in force. */
    public void forEachStanding(Api.Sink<Standing> sink) throws IOException, InterruptedException {
        api.forEach(APPROVAL, "/proposals?status=OPEN&status=APPROVED&status=APPLIED", Listed.class, listed -> {
            if (listed.kind() != Kind.UNGROUP) {
                sink.accept(new Standing(asDecided(listed), listed.status()));
            }
        });
    }

    private static Proposal asDecided(Listed listed) {
        Choice choice = listed.decision() == null || listed.status() == ProposalStatus.OPEN
                ? new Choice(listed.kind(), listed.masterId(), null)
                : listed.decision().choice();
        List<EntityId> excluded = Objects.requireNonNullElse(choice.exclude(), List.of());
        List<Proposal.Member> members = listed.members().stream()
                .map(member -> member(listed.entityType(), member))
                .filter(member -> !excluded.contains(member.id()))
                .toList();
        EntityId master = Objects.requireNonNullElseGet(choice.masterId(), () -> MasterRules.choose(members, TRUST));
        return new Proposal(
                listed.id(),
                choice.kind(),
                listed.entityType(),
                listed.confidence(),
                listed.rule(),
                listed.ruleVersion(),
                master,
                members,
                listed.evidence());
    }

    private static Proposal.Member member(EntityType type, JsonNode json) {
        var id = EntityId.fromString(json.path("id").asText());
        long version = json.path("version").asLong();
        if (type.isAuthority()) {
            Authority authority =
                    json.has("name") ? Json.MAPPER.convertValue(json, Authority.class) : Authority.named("");
            return Proposal.Member.of(
                    id.number(), version, authority, json.path("book_count").asLong());
        }
        return type == EntityType.FILE
                ? Proposal.Member.of(id.uuid(), version, Json.MAPPER.convertValue(json, CatalogueFile.class))
                : Proposal.Member.of(id.uuid(), version, Json.MAPPER.convertValue(json, CatalogueRecord.class));
    }
}
