package org.recension.cli.client;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.recension.model.CatalogueFile;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityId;
import org.recension.model.Masters;
import org.recension.model.TrustOrder;
import org.recension.model.decisions.Proposal;

/** The master of a proposal that names none: a request without a primary, or one whose master was excluded. */
final class MasterRules {
    private MasterRules() {}

    static EntityId choose(List<Proposal.Member> members, TrustOrder trust) {
        var records = new HashMap<UUID, CatalogueRecord>();
        var files = new HashMap<UUID, CatalogueFile>();
        var authorities = new ArrayList<Masters.AuthorityStanding>();
        for (Proposal.Member member : members) {
            if (member.record() != null) {
                records.put(member.id().uuid(), member.record());
            } else if (member.file() != null) {
                files.put(member.id().uuid(), member.file());
            } else if (member.authority() != null) {
                long books = Objects.requireNonNullElse(member.bookCount(), 0L);
                authorities.add(new Masters.AuthorityStanding(member.id().number(), member.authority(), books));
            }
        }
        if (!authorities.isEmpty()) {
            return EntityId.of(Masters.ofAuthorities(authorities));
        }
        return EntityId.of(files.isEmpty() ? Masters.ofRecords(records, trust) : Masters.ofFiles(files));
    }
}
