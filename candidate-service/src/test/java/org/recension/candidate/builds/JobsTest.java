package org.recension.candidate.builds;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.recension.candidate.Stage.paper;
import static org.recension.testkit.Peers.eventually;
import static org.recension.testkit.ServiceStack.api;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.recension.candidate.Stage;
import org.recension.candidate.blocks.Filing;
import org.recension.candidate.blocks.KeyFile;
import org.recension.candidate.blocks.PartQueue;
import org.recension.candidate.blocks.Parts;
import org.recension.candidate.catalogue.Entities;
import org.recension.candidate.finding.Matchers;
import org.recension.candidate.matching.RuleSet;
import org.recension.runtime.db.Sql;
import org.recension.runtime.db.Transactions;
import org.recension.testkit.Peers;
import org.recension.testkit.ServiceStack;

@QuarkusTest
class JobsTest {
    @Inject
    DataSource source;

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    @Inject
    KeyFile keys;

    @Inject
    Parts parts;

    @Inject
    PartQueue queue;

    @Inject
    Entities entities;

    private Stage stage;

    @BeforeEach
    void setStage() {
        stage = new Stage();
    }

    @Test
    void likeTriggersMakeOneBuildAndWaitWhileAnotherReplicaLeads() throws SQLException {
        UUID first;
        UUID full;
        try (Leadership other = otherLeader()) {
            first = Stage.start("{}");
            assertThat(Stage.start("{\"rule_version\":\"v2\"}")).isEqualTo(first);
            full = Stage.start("{\"full\":true}");
            other.write(() -> assertThat(Stage.job(first).progress().phase()).isEqualTo(Phase.QUEUED));
        }

        assertThat(Stage.await(full).finishedAt())
                .isAfterOrEqualTo(Stage.await(first).finishedAt());
        JsonPath newest = api().get("/jobs?limit=1").jsonPath();
        assertThat(newest.getString("items[0].id")).isEqualTo(full.toString());
        api().get("/jobs?cursor=" + newest.getString("next")).then().body("items[0].id", equalTo(first.toString()));
    }

    @Test
    void theJobOfALeaderThatDiedAfterFilingIsFinishedByAnother() throws SQLException {
        stage.build();
        putPair("Shingle spits and the storms that move them");
        UUID job;
        try (Leadership dying = otherLeader()) {
            job = Stage.start("{}");
            dying.write(() -> keys.fileChanges(new Filing(RuleSet.DEFAULT, entities)));
            sql.update("update job set phase = 'comparing' where id = ?", job);
            assertThat(parts.waiting()).isPositive();
        }

        Stage.await(job);

        assertThat(stage.open()).hasSize(1);
    }

    @Test
    void aMessageInTheQueueMakesAReplicaCompareAPart() throws Exception {
        stage.build();
        putPair("Eel passes at disused weirs");
        transactions.run(() -> keys.fileChanges(new Filing(RuleSet.DEFAULT, entities)));

        queue.offer(parts.waiting());

        eventually(() -> parts.waiting() == 0);
        assertThat(stage.build().counts().pairsCompared()).isZero();
        assertThat(stage.open()).hasSize(1);
    }

    @Test
    void aJobIsDoneOnlyWhenTheOthersHaveItsProposalsAndThoseOfEarlierJobs() {
        putPair("Fog nets on arid coastal ridges");
        Peers.get().answerWithReceipts(false);
        UUID second;
        try {
            UUID first = Stage.start("{}");
            eventually(() -> Stage.job(first).progress().phase() == Phase.DELIVERING);
            second = Stage.start("{}");
            eventually(() -> Stage.job(second).progress().phase() == Phase.DELIVERING);
            assertThat(Stage.job(second).status()).isEqualTo(JobStatus.RUNNING);
        } finally {
            Peers.get().answerWithReceipts(true);
        }
        Stage.await(second);
    }

    @Test
    void aBuildThatCannotGoOnFailsAndTheNextOneLosesNothing() {
        stage.build();
        putPair("Lichens as clocks on glacial boulders");
        sql.update(
                "insert into part values (default, ?, 'v2', ?, false, '\\x00')", UUID.randomUUID(), Matchers.REVISION);

        UUID id = Stage.start("{}");

        eventually(() -> Stage.job(id).status() == JobStatus.FAILED);
        assertThat(Stage.job(id).error()).isEqualTo("build_failed");
        stage.build();
        assertThat(stage.open()).hasSize(1);
    }

    @Test
    void featuresOfAnEarlierReleaseAreMadeAgain() {
        putPair("Kelp harvests and the return of otters");
        sql.update(
                "update entity set revision = 1, features = '\\xff' where id = ?",
                stage.id("a").uuid());
        sql.update("update build_state set revision = 1, filed_under = 'v2 1'");

        stage.build();

        assertThat(stage.open()).hasSize(1);
        assertThat(sql.number("select count(*) from entity where revision = 1")).isZero();
    }

    @Test
    void aJobNeedsNoBody() {
        String id = given().header("Authorization", "Bearer " + ServiceStack.TOKEN)
                .noContentType()
                .post("/jobs")
                .then()
                .statusCode(202)
                .extract()
                .path("id");

        assertThat(Stage.await(UUID.fromString(id)).ruleVersion()).isEqualTo("v2");
    }

    @Test
    void aBodyThatIsNotLabelledAsJsonIsReadAllTheSame() {
        given().header("Authorization", "Bearer " + ServiceStack.TOKEN)
                .contentType("application/x-www-form-urlencoded")
                .body("{\"params\":{\"rule_version\":\"v9\"}}")
                .post("/jobs")
                .then()
                .body("resolution", containsString("'v9'"));
    }

    @Test
    void aWrongRequestIsRefusedWithItsCause() {
        Map.of(
                        "{\"job_type\":\"OTHER\"}", "AUTHORITY_CANDIDATE_BUILD",
                        "{\"rule_version\":\"v1\"}", "job_type, params",
                        "{\"params\":{\"rule_version\":\"v9\"}}", "v1, v2",
                        "{\"params\":{\"since_date\":\"31.1.2026\"}}", "since_date")
                .forEach((body, cause) -> api().body(body)
                        .post("/jobs")
                        .then()
                        .statusCode(400)
                        .body("resolution", containsString(cause)));
        api().get("/jobs/nonsense").then().statusCode(404);
        api().get("/jobs/" + UUID.randomUUID()).then().statusCode(404);
        api().get("/groups?sample=0").then().statusCode(400);
    }

    @Test
    void theEntityTypeWorkListsNoDuplicates() {
        putPair("Salt spray on coastal hedges");
        stage.build();

        assertThat(api().get("/groups?kind=duplicate").jsonPath().getList("items"))
                .isNotEmpty();
        assertThat(api().get("/groups?entity_type=work&kind=duplicate")
                        .jsonPath()
                        .getList("items"))
                .isEmpty();
        assertThat(api().get("/groups?entity_type=work").jsonPath().getList("items.kind"))
                .doesNotContain("duplicate");
    }

    @Test
    void buildsAreCountedAndTimed() {
        putPair("Wind shadows behind shelter belts");
        stage.build();

        assertThat(api().accept("text/plain").get("/q/metrics").asString())
                .containsPattern("authority_material_groups_created_total [1-9]")
                .contains("authority_agent_candidates_created_total")
                .containsPattern("recension_build_duration_seconds_count\\{status=\"DONE\",?} [1-9]");
    }

    private void putPair(String title) {
        stage.putAll(Map.of("a", paper(title), "b", paper(title)));
    }

    private Leadership otherLeader() throws SQLException {
        var leadership = new Leadership(source, sql, transactions);
        eventually(leadership::tryTake);
        return leadership;
    }
}
