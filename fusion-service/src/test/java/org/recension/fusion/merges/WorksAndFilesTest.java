package org.recension.fusion.merges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.recension.fusion.Decision.distinct;
import static org.recension.fusion.Decision.duplicates;
import static org.recension.fusion.Decision.oneWork;
import static org.recension.fusion.Decision.ungroup;
import static org.recension.fusion.Desk.each;
import static org.recension.fusion.Desk.get;
import static org.recension.fusion.Desk.post;
import static org.recension.model.EntityType.FILE;
import static org.recension.testkit.ServiceStack.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.recension.fusion.Desk;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.MergeOutcome;

@QuarkusTest
class WorksAndFilesTest {

    private Desk desk;
    private UUID p;
    private UUID q;
    private UUID r;

    @BeforeEach
    void threeRecords() {
        desk = new Desk();
        p = desk.put("p");
        q = desk.put("q");
        r = desk.put("r");
    }

    @Test
    void aDuplicatesWorkIsMergedIntoTheMastersIfNoOtherRecordIsLeftInIt() {
        Merge merge = desk.approve(duplicates(p, q));
        JsonNode work = get("/works/" + Ids.work(q));
        assertThat(each(List.of(work), "id")).containsExactly(Ids.work(p));
        assertThat(each(List.of(work), "redirected_from")).containsExactly(Ids.work(q));
        assertThat(api().get("/export/redirects?entity_type=work").asString())
                .contains(Ids.work(q) + "\",\"master_id\":\"" + Ids.work(p));
        desk.undo(merge);
        assertThat(recordsOf(Ids.work(q))).containsExactly(q);
        assertThat(api().get("/export/redirects?entity_type=work").asString())
                .doesNotContain(Ids.work(q).toString());
    }

    @Test
    void aDuplicatesWorkStaysWhileAnotherRecordIsInIt() {
        desk.approve(oneWork(q, r));
        desk.approve(duplicates(p, q));
        assertThat(recordsOf(Ids.work(q))).containsExactly(r);
        assertThat(recordsOf(Ids.work(p))).containsExactly(p);
    }

    @Test
    void groupedRecordsStayDistinctAndAnyCanBePulledOutWhileTheRestKeepTheirWork() {
        desk.approve(oneWork(p, q, r));
        assertThat(recordsOf(Ids.work(r))).containsExactlyInAnyOrder(p, q, r);
        Merge pulled = desk.approve(ungroup(p));
        UUID own = desk.golden(p).workId();
        assertThat(recordsOf(own)).containsExactly(p);
        assertThat(recordsOf(Ids.work(p))).containsExactlyInAnyOrder(q, r);
        desk.undo(pulled);
        assertThat(recordsOf(own)).containsExactlyInAnyOrder(p, q, r);
        desk.approve(ungroup(q, r));
        assertThat(Map.of(p, Ids.work(p), q, Ids.work(q), r, Ids.work(r)))
                .allSatisfy((record, work) -> assertThat(recordsOf(work)).containsExactly(record));
    }

    @Test
    void aRejectionHoldsForItsKindOnly() {
        desk.declare(distinct(Kind.DUPLICATE, p, q));
        desk.declare(distinct(Kind.WORK, q, r));
        desk.applied(desk.approve(oneWork(p, q)));
        assertThat(desk.failure(desk.approve(oneWork(p, r))).error()).isEqualTo("distinct");
    }

    @Test
    void worksAreLookedUpAndPreviewedByTheirIds() {
        desk.approve(oneWork(p, q));
        JsonNode items = post(
                        "/lookups",
                        Map.of("entity_type", "work", "ids", List.of(Ids.work(q), desk.source + ":r", "nothing")))
                .get("items");
        assertThat(each(List.of(items.get(0), items.get(1)), "id")).containsExactly(p, r);
        assertThat(items.get(0).get("group_ids")).hasSize(2);
        assertThat(items.get(2).toString()).isEqualTo("{\"input\":\"nothing\"}");
        JsonNode preview = post(
                "/preview",
                Map.of("entity_type", "work", "primary_id", Ids.work(r), "duplicate_ids", List.of(Ids.work(p))));
        assertThat(each(List.of(preview), "work_id")).containsExactly(Ids.work(r));
        assertThat(preview.get("work_member_ids")).hasSize(3);
    }

    @Test
    void theFilesOfADuplicateBelongToTheMasterUntilTheMergeIsUndone() {
        UUID file = desk.putFile("f", "{'sha1':'aa','record_ids':['" + q + "']}");
        desk.approve(oneWork(r, q));
        assertThat(each(get("/files/" + file).get("records"), "id")).containsExactly(q);
        Merge merge = desk.approve(duplicates(p, q));
        assertThat(each(get("/records/" + p + "?expand=files").get("files"), "id"))
                .containsExactly(file);
        assertThat(each(get("/files/" + file).get("records"), "id")).containsExactly(p);
        assertThat(fileGroup(desk.applied(merge)).file().recordIds()).containsExactly(p.toString());
        desk.undo(merge);
        assertThat(get("/records/" + p + "?expand=").get("files")).isEmpty();
        assertThat(fileGroup(desk.undone(merge)).file().recordIds()).containsExactly(q.toString());
    }

    @Test
    void aKeyOfAFilesExtraCanBeTakenFromOneMemberOrLeftOut() {
        UUID first = desk.putFile("f", "{'sha1':'aa','extra':{'shelf':'A','note':'worn','scan':'x'}}");
        UUID second = desk.putFile("g", "{'sha1':'aa','extra':{'shelf':'B'}}");
        JsonNode extra = post(
                        "/preview",
                        Map.of(
                                "entity_type",
                                "file",
                                "member_ids",
                                List.of(first, second),
                                "master_id",
                                first,
                                "fields",
                                Map.of("extra.shelf", second, "extra.note", second)))
                .get("extra");
        assertThat(extra).hasToString("{\"scan\":\"x\",\"shelf\":\"B\"}");
    }

    @Test
    void mergedFilesHaveTheirGapsFilledAndTheirLinksAndRecordsUnited() {
        UUID first =
                desk.putFile("f", "{'sha1':'AA','size':1,'urls':['https://example.org/1'],'record_ids':['" + p + "']}");
        UUID second = desk.putFile(
                "g", "{'sha1':'aa','size':2,'md5':'bb','urls':['https://example.org/2'],'record_ids':['" + q + "']}");
        UUID other = desk.putFile("h", "{'sha1':'cc'}");
        assertThat(desk.failure(desk.approve(duplicates(first, other).of(FILE).extid("sha1", "aa")))
                        .reason())
                .contains(":h");
        JsonNode preview = post(
                "/preview", Map.of("entity_type", "file", "member_ids", List.of(first, second), "master_id", first));
        Merge merge = desk.approve(duplicates(first, second).of(FILE).extid("sha1", "aa"));
        JsonNode file = get("/files/" + second);
        assertThat(List.of(
                        file.get("size").asText(),
                        file.get("md5").asText(),
                        file.get("id").asText()))
                .containsExactly("1", "bb", first.toString());
        assertThat(file.get("urls")).hasSize(2);
        assertThat(file.properties()).containsAll(preview.properties());
        assertThat(each(file.get("records"), "id")).containsExactly(p, q);
        assertThat(each(
                        post("/lookups", Map.of("entity_type", "file", "ids", List.of(desk.source + ":g")))
                                .get("items"),
                        "master_id"))
                .containsExactly(first);
        assertThat(each(desk.lines("/export/redirects?entity_type=file"), "id")).containsExactly(second);
        desk.putFile("f", null);
        assertThat(get("/files/" + first).get("size").asInt()).isEqualTo(2);
        assertThat(get("/records/" + p + "?expand=all").get("files")).isEmpty();
        desk.undo(merge);
        api().get("/files/" + first).then().statusCode(410);
    }

    @Test
    void anOutcomeThatIsTooLargeIsSentInPartsOfWhichTheLastNamesTheMerge() {
        desk.put("q", "{'title':'" + "long ".repeat(400) + "'}");
        MergeOutcome outcome = desk.applied(desk.approve(oneWork(p, q, r)));
        List<byte[]> items = OutcomeItems.of(outcome, 1200);
        List<MergeOutcome> parts =
                items.stream().map(item -> Json.read(item, MergeOutcome.class)).toList();
        assertThat(items).allMatch(item -> item.length <= 1200);
        assertThat(parts.stream().filter(part -> part.mergeId() != null)).containsExactly(parts.get(parts.size() - 1));
        assertThat(parts.stream().flatMap(part -> part.groups().stream()).map(MergeOutcome.Group::memberIds))
                .isEqualTo(outcome.groups().stream()
                        .map(MergeOutcome.Group::memberIds)
                        .toList());
    }

    private static MergeOutcome.Group fileGroup(MergeOutcome outcome) {
        return outcome.groups().stream()
                .filter(group -> group.entityType() == FILE)
                .findFirst()
                .orElseThrow();
    }

    private static List<UUID> recordsOf(UUID work) {
        return each(get("/works/" + work).get("records"), "id");
    }
}
