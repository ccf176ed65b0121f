package org.recension.approval.proposals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.recension.model.EntityType;
import org.recension.model.Verbatim;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Evidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.Policy;
import org.recension.model.decisions.Proposal;
import org.recension.model.decisions.ProposalStatus;

/**
 * A proposal to be stored, from a build or from a person's request.
 *
 * @param content its JSON has at least the fields of a {@link Content}
 */
public record Draft(
        UUID id,
        Kind kind,
        EntityType entityType,
        Confidence confidence,
        String rule,
        String ruleVersion,
        Terms terms,
        List<Proposal.Member> members,
        Verbatim<?> content) {

    /** What a reviewer reads: the members as they were when proposed, and why they belong together. */
    public record Content(List<Proposal.Member> members, List<Evidence> evidence) {}

    public Draft(
            UUID id,
            Kind kind,
            EntityType entityType,
            Confidence confidence,
            String rule,
            String ruleVersion,
            Terms terms,
            Content content) {
        this(id, kind, entityType, confidence, rule, ruleVersion, terms, content.members(), Verbatim.of(content));
    }

    static Draft of(Verbatim<Proposal> arrived) {
        Proposal built = arrived.value();
        List<Merge.Member> members = built.members().stream()
                .map(member -> new Merge.Member(member.id(), member.version()))
                .toList();
        return new Draft(
                built.id(),
                built.kind(),
                built.entityType(),
                built.confidence(),
                built.rule(),
                built.ruleVersion(),
                new Terms(built.masterId(), members, Policy.BEST_OF, Map.of()),
                built.members(),
                arrived);
    }

    /** How it stands once stored. */
    public Standing standing() {
        return new Standing(id, 1, kind, entityType, terms, ProposalStatus.OPEN, false, false, null, null);
    }

    List<String> sources() {
        return members.stream()
                .map(member -> MemberView.of(member).source())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
