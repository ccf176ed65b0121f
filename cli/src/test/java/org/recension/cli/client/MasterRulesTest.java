package org.recension.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.recension.model.Authority;
import org.recension.model.CatalogueRecord;
import org.recension.model.TrustOrder;
import org.recension.model.decisions.Proposal.Member;

class MasterRulesTest {
    @Test
    void theMostTrustedPaperIsMasterThoughItsIdIsNotTheLowest() {
        List<Member> members = List.of(paper(1, "s2"), paper(2, "crossref"));
        assertThat(MasterRules.choose(members, TrustOrder.DEFAULT))
                .isEqualTo(members.get(1).id());
    }

    @Test
    void theAuthorityWithMostBooksIsMaster() {
        List<Member> members = List.of(
                Member.of(1, 1, Authority.named("Firth"), 0), Member.of(2, 1, Authority.named("Firth & Co"), 9));
        assertThat(MasterRules.choose(members, TrustOrder.DEFAULT))
                .isEqualTo(members.get(1).id());
    }

    private static Member paper(int id, String source) {
        return Member.of(
                new UUID(0, id),
                1,
                CatalogueRecord.builder()
                        .type("article")
                        .title("Tides")
                        .source(source)
                        .build());
    }
}
