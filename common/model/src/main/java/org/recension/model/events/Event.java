package org.recension.model.events;

import java.util.List;
import java.util.UUID;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.Verbatim;
import org.recension.model.VersionedAuthority;
import org.recension.model.VersionedFile;
import org.recension.model.VersionedRecord;
import org.recension.model.access.ApiToken;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.MergeOutcome;
import org.recension.model.decisions.Proposal;
import org.recension.model.decisions.ProposalStatus;

/** The data of an event: always a batch of items, to be applied in their order. {@link EventType} names and routes them. */
public sealed interface Event<T> {
    List<T> items();

    record RecordsChanged(List<VersionedRecord> items) implements Event<VersionedRecord> {}

    record AuthoritiesChanged(List<VersionedAuthority> items) implements Event<VersionedAuthority> {}

    record FilesChanged(List<VersionedFile> items) implements Event<VersionedFile> {}

    /** A proposal that was withdrawn and holds again comes again under its id. */
    record ProposalsCreated(List<Verbatim<Proposal>> items) implements Event<Verbatim<Proposal>> {}

    /** Supersedes those of the proposals that are still open. */
    record ProposalsWithdrawn(List<Withdrawal> items) implements Event<Withdrawal> {}

    /** Every change of status, without the members' fields: from candidate-service as a build opens one, and then from approval-service. */
    record ProposalsUpdated(List<StatusChange> items) implements Event<StatusChange> {}

    record MergeApproved(List<Merge> items) implements Event<Merge> {}

    /** Answered by {@link MergeUndone}, with no groups if the merge was not in force. */
    record MergeRevoked(List<Revocation> items) implements Event<Revocation> {}

    record DistinctDeclared(List<Distinction> items) implements Event<Distinction> {}

    record DistinctLifted(List<Distinction> items) implements Event<Distinction> {}

    record MergeApplied(List<MergeOutcome> items) implements Event<MergeOutcome> {}

    record MergeFailed(List<Failure> items) implements Event<Failure> {}

    record MergeUndone(List<MergeOutcome> items) implements Event<MergeOutcome> {}

    record TokensChanged(List<ApiToken> items) implements Event<ApiToken> {}

    /** @param stale whether a member was edited or deleted */
    record Withdrawal(UUID proposalId, boolean stale, String reason) {}

    /** The kind and members are the proposal's own, whatever a reviewer changed on approval. */
    record StatusChange(
            UUID proposalId, ProposalStatus status, Kind kind, EntityType entityType, List<EntityId> memberIds) {}

    record Revocation(UUID mergeId, UUID proposalId, Kind kind, EntityType entityType) {}

    /**
     * @param error {@code stale}, {@code distinct}, {@code entity_not_found} or {@code extid_mismatch}
     * @param reason the cause in words, naming the members at fault
     */
    record Failure(UUID mergeId, UUID proposalId, String error, String reason) {}
}
