package org.recension.fusion.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.recension.fusion.Decision.duplicates;
import static org.recension.fusion.Desk.each;
import static org.recension.fusion.Desk.get;
import static org.recension.fusion.Desk.post;
import static org.recension.model.EntityType.CONTAINER;
import static org.recension.model.events.Service.VALIDATION;
import static org.recension.testkit.ServiceStack.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recension.fusion.Desk;
import org.recension.model.Authority;
import org.recension.model.EntityId;
import org.recension.model.VersionedAuthority;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.MergeOutcome;
import org.recension.model.events.Event;

@QuarkusTest
class RecordsTest {

    @Test
    void aMergedMemberFindsItsMasterBySourceIdDoiAndIsbnInAnySpelling() {
        var desk = new Desk();
        UUID master = desk.put("m");
        UUID member = desk.put("a/b:c", "{'identifiers':{'doi':['10.5555/Found_1'],'isbn':['1999990013 (pbk.)']}}");
        desk.approve(duplicates(master, member));
        assertThat(found("source={source}&source_id={id}", desk.source, "a/b:c"))
                .containsExactly(master);
        assertThat(found("doi={doi}", "https://doi.org/10.5555/found_1")).containsExactly(master);
        assertThat(found("isbn=978-1-9999900-1-5")).containsExactly(master);
        JsonNode sources = get("/records/{id}/sources", desk.source + ":m").get("items");
        assertThat(each(sources, "id")).containsExactly(master, member);
        assertThat(sources.at("/1/identifiers/isbn/0").asText()).isEqualTo("1999990013 (pbk.)");
        desk.put("a/b:c", "{'identifiers':{'doi':['10.5555/found_1']}}");
        assertThat(found("isbn=9781999990015")).isEmpty();
        assertThat(found("doi=10.5555/found_1")).containsExactly(master);
    }

    @Test
    void aSourceIdMayHoldSlashesInAPath() {
        var desk = new Desk();
        UUID id = desk.put("10.5555/a/b");
        String reference = desk.source + ":10.5555/a/b";
        assertThat(get("/records/" + reference).get("id").asText()).isEqualTo(id.toString());
        assertThat(get("/records/{id}", reference).get("id").asText()).isEqualTo(id.toString());
        assertThat(each(get("/records/" + reference + "/sources").get("items"), "id"))
                .containsExactly(id);
    }

    @Test
    void recordsThatShareAnIsbnComeInPages() {
        var desk = new Desk();
        List<UUID> ids = List.of("a", "b", "c").stream()
                .map(name -> desk.put(name, "{'identifiers':{'isbn':['9781999990022']}}"))
                .toList();
        JsonNode first = get("/records?isbn=9781999990022&limit=2");
        assertThat(found(
                        "isbn=9781999990022&limit=2&cursor=" + first.get("next").asText()))
                .hasSize(1)
                .doesNotContainAnyElementsOf(each(first.get("items"), "id"))
                .isSubsetOf(ids);
    }

    @Test
    void aLookupGivesTheSourceWithItsVersionAndGroup() {
        var desk = new Desk();
        desk.put("q");
        desk.put("gone");
        desk.delete("gone");
        desk.approve(duplicates(desk.put("p"), desk.put("q")));
        JsonNode items = post("/lookups", Map.of("ids", List.of(desk.source + ":q", desk.id("gone"))))
                .get("items");
        assertThat(List.of(
                        items.at("/0/version").asText(),
                        items.at("/0/master_id").asText(),
                        items.at("/0/record/title").asText()))
                .containsExactly("2", desk.id("p").toString(), "q");
        assertThat(items.at("/0/group_ids")).hasSize(2);
        assertThat(items.get(1)).hasSize(1);
        api().get("/records/" + desk.id("gone")).then().statusCode(410).body("error", equalTo("deleted"));
        api().body(Map.of("ids", Collections.nCopies(1001, "a:b")))
                .post("/lookups")
                .then()
                .statusCode(400);
    }

    @Test
    void aMergeOfContainersShowsAtOnceInExpandSearchAndExportAndCanBeUndone() {
        var desk = new Desk();
        desk.peers.send(
                VALIDATION,
                new Event.AuthoritiesChanged(List.of(
                        new VersionedAuthority(CONTAINER, 1, 1, Authority.named("Brackish Waters Quarterly")),
                        new VersionedAuthority(CONTAINER, 2, 1, Authority.named("Brack. Wat. Q.")))));
        UUID id = desk.put("a", "{'title':'Eels','container':'Brack. Wat. Q.','container_id':2,'publisher_id':2}");
        desk.put("unlinked");
        String since = api().get("/export/redirects").header("Recension-Next-Since");
        desk.peers.send(VALIDATION, new Event.MergeApplied(outcome(group("Brackish Waters Quarterly", 1, 2))));
        JsonNode record = get("/records/" + id + "?expand=container");
        assertThat(List.of(
                        record.get("container_id").asInt(),
                        record.get("publisher_id").asInt()))
                .containsExactly(1, 2);
        assertThat(record.at("/authorities/0/name").asText()).isEqualTo("Brackish Waters Quarterly");
        assertThat(get("/search?q=brackish quarterly")
                        .at("/items/0/container_id")
                        .asInt())
                .isEqualTo(1);
        assertThat(desk.lines("/export?since=" + since))
                .extracting(line -> line.get("container_id").asInt())
                .containsExactly(1);
        assertThat(api().get("/export/redirects?entity_type=container").asString())
                .isEqualTo("{\"entity_type\":\"container\",\"id\":2,\"master_id\":1}\n");
        desk.peers.send(
                VALIDATION,
                new Event.MergeUndone(outcome(group("Brackish Waters Quarterly", 1), group("Brack. Wat. Q.", 2))));
        assertThat(get("/records/" + id + "?expand=all").at("/authorities/0/id").asInt())
                .isEqualTo(2);
        assertThat(get("/search?q=brackish quarterly").get("items")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/records/nonsense, 404",
        "/records/no:such/sources, 404",
        "/works/nonsense, 404",
        "/files/no:such, 404",
        "/records?source=a, 400",
        "/records?doi=, 400",
        "/records?doi=a&isbn=b, 400",
        "/records?cursor=x, 400",
        "/records/a:b?expand=colour, 400",
        "/search, 400",
        "/search?q=a&collapse=all, 400",
        "/search?q=a&include_open=maybe, 400",
        "/export?format=pdf, 400",
        "/export?since=yesterday, 400",
        "/export/redirects?entity_type=x, 400"
    })
    void aWrongRequestIsToldWhatToDo(String path, int status) {
        assertThat(api().get(path).then().statusCode(status).extract().<String>path("resolution"))
                .isNotBlank();
    }

    private static List<MergeOutcome> outcome(MergeOutcome.Group... groups) {
        return List.of(new MergeOutcome(UUID.randomUUID(), UUID.randomUUID(), Kind.ALIAS, CONTAINER, List.of(groups)));
    }

    private static MergeOutcome.Group group(String name, long... ids) {
        return new MergeOutcome.Group(
                CONTAINER,
                EntityId.of(ids[0]),
                LongStream.of(ids).mapToObj(EntityId::of).toList(),
                null,
                Authority.named(name),
                null);
    }

    private static List<UUID> found(String query, Object... parameters) {
        return each(get("/records?" + query, parameters).get("items"), "id");
    }
}
