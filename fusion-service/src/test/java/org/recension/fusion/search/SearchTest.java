package org.recension.fusion.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.recension.fusion.Decision.duplicates;
import static org.recension.fusion.Decision.oneWork;
import static org.recension.fusion.Desk.each;
import static org.recension.fusion.Desk.get;
import static org.recension.fusion.Desk.post;
import static org.recension.model.EntityType.RECORD;
import static org.recension.model.events.Service.APPROVAL;
import static org.recension.model.events.Service.CANDIDATE;
import static org.recension.model.events.Service.VALIDATION;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.recension.fusion.Desk;
import org.recension.fusion.Samples;
import org.recension.model.EntityId;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Proposal;
import org.recension.model.decisions.ProposalStatus;
import org.recension.model.events.Event;
import org.recension.model.events.Service;

@QuarkusTest
class SearchTest {

    private Desk desk;

    @BeforeEach
    void startAfresh() {
        desk = new Desk();
    }

    @Test
    void koreanIsFoundWhateverItsSpacingAndParticles() {
        UUID id = desk.put("k", "{'title':'바다의 기억','contributors':[{'name':'김하늘'}]}");
        desk.put("other", "{'title':'바람의 기록'}");
        for (String query : List.of("바다", "바다의기억", "기억 바다", "김 하늘", "억")) {
            assertThat(hits(query, "")).as(query).containsExactly(id);
        }
    }

    @Test
    void caseAccentsPluralsAndPunctuationDoNotMatterAndIdentifiersAreFound() {
        UUID id = desk.put(
                "e",
                "{'title':'Études of Lagoon Studies','year':1987,'contributors':[{'name':'Zoë Quillon'}],'identifiers':{'doi':['10.5555/Lag.1']}}");
        for (String query : List.of(
                "ETUDE lagoons", "study quillon zoe 1987", "lagoon' & !(:*\\", "https://doi.org/10.5555/lag.1")) {
            assertThat(hits(query, "")).as(query).containsExactly(id);
        }
        assertThat(hits("lagoon 1988", "")).isEmpty();
        assertThat(hits("?!", "")).isEmpty();
    }

    @Test
    void aWholeTitleComesFirstAndThenWordsInTitlesAndEditsAreFollowed() {
        UUID byAuthor = desk.put("a", "{'title':'X','contributors':[{'name':'Heron'}]}");
        UUID inTitle = desk.put("b", "{'title':'The grey heron of the fens'}");
        UUID whole = desk.put("c", "{'title':'Heron','publisher':'A press with a name of very many words indeed'}");
        assertThat(hits("heron", "")).containsExactly(whole, inTitle, byAuthor);
        desk.delete("c");
        desk.put("b", "{'title':'Bitterns'}");
        assertThat(hits("heron", "")).containsExactly(byAuthor);
        assertThat(hits("bittern", "")).containsExactly(inTitle);
        assertThat(get("/statistics").get("search_indexed").asBoolean()).isTrue();
    }

    @Test
    void hitsCollapseByDuplicateByWorkOrNotAtAll() {
        List<UUID> ids = alike(3);
        UUID master = desk.put("master");
        desk.approve(duplicates(master, ids.get(0), ids.get(1)));
        desk.approve(oneWork(master, ids.get(2)));
        assertThat(hits(desk.source, "")).containsExactlyInAnyOrder(master, ids.get(2));
        assertThat(hits(desk.source, "&collapse=work")).hasSize(1);
        assertThat(hits(desk.source, "&collapse=none")).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void openProposalsCollapseOnlyOnRequestAndOnlyWhileTheyAreOpen() {
        List<UUID> ids = alike(5);
        desk.approve(duplicates(ids.get(1), ids.get(2)));
        Proposal first = propose(Kind.DUPLICATE, ids.get(0), ids.get(1));
        Proposal second = propose(Kind.DUPLICATE, ids.get(2), ids.get(3));
        propose(Kind.WORK, ids.get(3), ids.get(4));
        assertThat(hits(desk.source, "")).hasSize(4);
        assertThat(hits(desk.source, "&include_open=true")).hasSize(2);
        assertThat(hits(desk.source, "&include_open=true&collapse=work")).hasSize(1);
        assertThat(openKey(ids.get(0))).isEqualTo(openKey(ids.get(3))).isNotEqualTo(openKey(ids.get(4)));
        update(first, ProposalStatus.REJECTED);
        desk.peers.send(
                CANDIDATE, new Event.ProposalsWithdrawn(List.of(new Event.Withdrawal(second.id(), true, "edited"))));
        assertThat(hits(desk.source, "&include_open=true")).hasSize(4);
        update(first, ProposalStatus.OPEN);
        assertThat(hits(desk.source, "&include_open=true")).hasSize(3);
    }

    @Test
    void pagesGiveEachGroupOnce() {
        List<UUID> ids = alike(9);
        desk.approve(duplicates(ids.subList(0, 5).toArray(UUID[]::new)));
        var all = new ArrayList<UUID>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = get("/search?limit=1&q=" + desk.source + "&cursor=" + cursor);
            all.addAll(each(page.get("items"), "id"));
            cursor = page.get("next").textValue();
        }
        assertThat(all).hasSize(5).isEqualTo(hits(desk.source, ""));
    }

    @Test
    void aVeryCommonWordIsTruncatedAndStillFindsItsWholeTitle() {
        List<UUID> ids = alike(Matches.MOST + 1);
        UUID whole = desk.put("whole", "{'title':'" + desk.source + "'}");
        JsonNode page = get("/search?q=" + desk.source);
        assertThat(page.get("truncated").asBoolean()).isTrue();
        assertThat(each(page.get("items"), "id")).startsWith(whole).hasSize(100);
        desk.peers.send(
                VALIDATION,
                new Event.RecordsChanged(IntStream.range(0, ids.size())
                        .mapToObj(n -> desk.version("r" + n, null))
                        .toList()));
        assertThat(hits(desk.source, "")).containsExactly(whole);
    }

    private List<UUID> alike(int count) {
        var record = Samples.record("{'title':'On " + desk.source + "'}");
        var versions = IntStream.range(0, count)
                .mapToObj(n -> desk.version("r" + n, record))
                .toList();
        desk.peers.send(VALIDATION, new Event.RecordsChanged(versions));
        return versions.stream().map(version -> version.id()).toList();
    }

    private Proposal propose(Kind kind, UUID... ids) {
        var members = Stream.of(ids)
                .map(id -> Proposal.Member.of(id, 1, Samples.record("{}")))
                .toList();
        var proposal = new Proposal(
                UUID.randomUUID(),
                kind,
                RECORD,
                Confidence.LIKELY,
                "rule",
                "v2",
                EntityId.of(ids[0]),
                members,
                List.of());
        update(CANDIDATE, proposal, ProposalStatus.OPEN);
        return proposal;
    }

    private void update(Proposal proposal, ProposalStatus status) {
        update(APPROVAL, proposal, status);
    }

    private void update(Service producer, Proposal proposal, ProposalStatus status) {
        var members = proposal.members().stream().map(Proposal.Member::id).toList();
        desk.peers.send(
                producer,
                new Event.ProposalsUpdated(
                        List.of(new Event.StatusChange(proposal.id(), status, proposal.kind(), RECORD, members))));
    }

    private static UUID openKey(UUID id) {
        return each(
                        post("/groupings", Map.of("ids", List.of(id), "include_open", true))
                                .get("items"),
                        "key")
                .get(0);
    }

    private static List<UUID> hits(String query, String more) {
        return each(get("/search?q={q}" + more, query).get("items"), "id");
    }
}
