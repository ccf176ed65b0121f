package org.recension.validation.merges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.recension.testkit.ServiceStack.api;
import static org.recension.validation.Catalogue.bookBy;
import static org.recension.validation.Catalogue.counts;
import static org.recension.validation.Catalogue.create;
import static org.recension.validation.Catalogue.imported;
import static org.recension.validation.Catalogue.match;
import static org.recension.validation.Catalogue.person;
import static org.recension.validation.Catalogue.post;
import static org.recension.validation.Catalogue.put;
import static org.recension.validation.Catalogue.read;
import static org.recension.validation.Catalogue.word;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.MergeOutcome;
import org.recension.model.decisions.Policy;
import org.recension.model.events.Event;
import org.recension.model.events.Service;
import org.recension.testkit.Peers;

@QuarkusTest
class AuthorityMergeTest {
    private static final String ORCID = "0000-0002-1825-0097";

    @Test
    void aMergeRedirectsFillsGapsAndMakesAnAlias() {
        String variant = person();
        int x = create("authors", Map.of("name", person(), "tier", "A"));
        int y = create("authors", Map.of("name", variant, "tier", "B", "birth_year", 1901));
        String book = bookBy(y);
        bookBy(x);

        Merge merge = approve(merge(x, y));

        JsonPath master = read("/authors/" + y);
        assertThat(master.getMap(""))
                .containsEntry("id", x)
                .containsEntry("redirected_from", y)
                .containsEntry("tier", "A")
                .containsEntry("birth_year", 1901)
                .containsEntry("book_count", 2)
                .containsEntry("version", 1);
        assertThat(read("/authors/" + x + "/aliases").getMap("items[0]"))
                .containsEntry("text", variant)
                .containsEntry("source", "merge");
        assertThat(read("/books/" + book).getInt("author_id")).isEqualTo(x);
        assertThat(match("author", variant).getList("suggestions.id")).containsExactly(x);
        post("/books", Map.of("title", "Salt", "author_id", y))
                .then()
                .statusCode(201)
                .body("author_id", equalTo(x));
        MergeOutcome.Group group = Peers.get()
                .awaitItem(Event.MergeApplied.class, outcome -> merge.id().equals(outcome.mergeId()))
                .groups()
                .get(0);
        assertThat(group.memberIds()).containsExactly(EntityId.of(x), EntityId.of(y));
        assertThat(group.authority().aliases()).containsExactly(variant);
    }

    @Test
    void anEditOfAMasterIsPublishedWithItsGapsFilled() {
        int x = author();
        int y = create("authors", Map.of("name", person(), "birth_year", 1901));
        approve(merge(x, y));

        put("/authors/" + x, Map.of("name", read("/authors/" + x).getString("name"), "tier", "A"))
                .then()
                .statusCode(200);

        MergeOutcome.Group group = Peers.get()
                .awaitItem(
                        Event.MergeApplied.class,
                        outcome -> outcome.mergeId() == null
                                && outcome.groups().get(0).masterId().equals(EntityId.of(x)))
                .groups()
                .get(0);
        assertThat(group.authority().tier()).isEqualTo("A");
        assertThat(group.authority().birthYear()).isEqualTo(1901);
    }

    @Test
    void undoRestoresAllAndSparesLaterEdits() {
        String variant = person();
        int x = author();
        int y = create("authors", Map.of("name", variant, "birth_year", 1901));
        String old = bookBy(y);
        Merge merge = approve(merge(x, y));

        Map<String, Object> book = read("/books/" + old).getMap("");
        book.put("title", "Retitled");
        put("/books/" + old, book).then().statusCode(200);
        String added = bookBy(x);
        Map<String, Object> master = read("/authors/" + x).getMap("");
        master.put("tier", "A");
        put("/authors/" + x, master).then().body("birth_year", equalTo(1901), "tier", equalTo("A"));
        undo(merge);

        assertThat(read("/authors/" + y + "/books").getList("items.title")).containsExactly("Retitled");
        assertThat(read("/authors/" + x + "/books").getList("items.id")).containsExactly(added);
        assertThat(read("/authors/" + x).getMap(""))
                .containsEntry("tier", "A")
                .containsEntry("aliases", List.of())
                .doesNotContainKey("birth_year");
        assertThat(read("/authors/" + x + "/aliases").getList("items")).isEmpty();
        assertThat(match("author", variant).getList("suggestions.id")).containsExactly(y);
        assertThat(undone(merge).groups()).hasSize(2);
    }

    @Test
    void importingAgainAfterAMergeChangesNothing() {
        String name = person();
        int y = create("authors", name);
        String query = "source=" + word();
        String file = "{\"title\":\"Salt\",\"contributors\":[{\"name\":\"" + name + "\"}]}";
        imported(query, file);
        approve(merge(create("authors", name), y));

        assertThat(counts(imported(query, file))).containsExactly(0, 0, 1, 0);
        assertThat(match("author", name).getString("outcome")).isEqualTo("exact");
    }

    @Test
    void bareInitialsNeverBecomeAnAliasThatLinks() {
        int x = author();
        Merge merge = approve(merge(x, create("authors", "Q. Z. X.")));

        assertThat(match("author", "Q. Z. X.").getString("outcome")).isNotEqualTo("exact");
        assertThat(read("/authors/" + x).getList("aliases")).isEmpty();
        undo(merge);
        assertThat(match("author", "Q. Z. X.").getString("outcome")).isEqualTo("exact");
    }

    @Test
    void aMergedAuthorityCanBeNeitherEditedNorDeleted() {
        int x = author();
        int y = author();
        approve(merge(x, y));

        put("/authors/" + y, Map.of("tier", "A")).then().statusCode(409).body("error", equalTo("entity_merged"));
        api().delete("/authors/" + y).then().statusCode(409);
        api().delete("/authors/" + x).then().statusCode(409);
    }

    @Test
    void anEditedOrUnknownMemberFailsTheMerge() {
        int x = author();
        int y = author();
        put("/authors/" + y, Map.of("tier", "A"));

        assertThat(failure(merge(x, y))).startsWith("stale").contains("author " + y);
        assertThat(failure(merge(x, 999_999_999))).startsWith("entity_not_found");
        assertThat(masterOf(y)).isEqualTo(y);
    }

    @Test
    void aDistinctPairHoldsThroughAThirdAuthorityUntilItIsLifted() {
        int p = author();
        int q = author();
        int r = author();
        var apart = List.of(new Distinction(
                UUID.randomUUID(),
                UUID.randomUUID(),
                Kind.ALIAS,
                EntityType.AUTHOR,
                List.of(EntityId.of(p), EntityId.of(q)),
                List.of()));
        Peers.get().send(Service.APPROVAL, new Event.DistinctDeclared(apart));
        approve(merge(r, p));

        assertThat(failure(merge(r, q))).startsWith("distinct");
        Peers.get().send(Service.APPROVAL, new Event.DistinctLifted(apart));
        approve(merge(r, q));
        assertThat(masterOf(q)).isEqualTo(r);
    }

    @Test
    void everyMemberMustHoldTheIdentifierThatIsGivenAsEvidence() {
        int x = create("authors", Map.of("name", person(), "identifiers", Map.of("orcid", ORCID)));
        int y = create(
                "authors", Map.of("name", person(), "identifiers", Map.of("orcid", "https://orcid.org/" + ORCID)));
        int z = author();
        Map<String, JsonNode> evidence = Map.of("extid", new TextNode(ORCID), "extid_type", new TextNode("orcid"));

        assertThat(failure(merge(x, evidence, Map.of(), x, z)))
                .startsWith("extid_mismatch")
                .contains("author " + z);
        approve(merge(x, evidence, Map.of(), x, y));
        assertThat(read("/authors/" + y).getString("redirect_evidence.extid")).isEqualTo(ORCID);
        assertThat(read("/authors/" + x).getMap("")).doesNotContainKey("redirect_evidence");
    }

    @Test
    void withNoMasterNamedTheOneWithMostBooksWinsAndAReviewersChoiceOutranksIt() {
        int x = create("authors", Map.of("name", person(), "birth_year", 1901));
        int y = create("authors", Map.of("name", person(), "birth_year", 1902));
        bookBy(y);

        approve(merge(null, Map.of(), Map.of("birth_year", EntityId.of(x)), x, y));

        assertThat(read("/authors/" + x).getMap("")).containsEntry("id", y).containsEntry("birth_year", 1901);
    }

    @Test
    void anApprovalThatComesAfterItsUndoDoesNothing() {
        int y = author();
        Merge merge = merge(author(), y);
        undo(merge);
        approve(merge);

        assertThat(undone(merge).groups()).isEmpty();
        assertThat(masterOf(y)).isEqualTo(y);
    }

    @Test
    void afterAnyMergesAndUndosEachIdLeadsInOneHopToTheLatestMasterOfItsComponent() {
        var random = new Random(3);
        List<Integer> ids = IntStream.range(0, 6).mapToObj(i -> author()).toList();
        var inForce = new ArrayList<Merge>();
        for (int step = 0; step < 8 || !inForce.isEmpty(); step++) {
            if (step < 8 && step % 2 == 0) {
                List<Merge> batch = Stream.generate(() ->
                                random.ints(0, ids.size()).distinct().limit(2).toArray())
                        .limit(2)
                        .map(pair -> merge(ids.get(pair[0]), ids.get(pair[1])))
                        .toList();
                Peers.get().send(Service.APPROVAL, new Event.MergeApproved(batch));
                inForce.addAll(batch);
            } else {
                undo(inForce.remove(random.nextInt(inForce.size())));
            }
            ids.forEach(id -> assertThat(masterOf(id)).isEqualTo(expectedMaster(id, inForce)));
        }
        ids.forEach(id ->
                assertThat(read("/authors/" + id + "/aliases").getList("items")).isEmpty());
    }

    private static long expectedMaster(int id, List<Merge> inForce) {
        Set<EntityId> reached = new HashSet<>(Set.of(EntityId.of(id)));
        long master = id;
        for (int round = 0; round <= inForce.size(); round++) {
            for (Merge merge : inForce) {
                if (merge.memberIds().stream().anyMatch(reached::contains)) {
                    reached.addAll(merge.memberIds());
                    master = merge.masterId().number();
                }
            }
        }
        return master;
    }

    private static int author() {
        return create("authors", person());
    }

    private static long masterOf(int id) {
        return read("/authors/" + id).getLong("id");
    }

    private static Merge merge(int master, int duplicate) {
        return merge(master, Map.of(), Map.of(), master, duplicate);
    }

    private static Merge merge(
            Integer master, Map<String, JsonNode> evidence, Map<String, EntityId> fields, int... members) {
        return new Merge(
                UUID.randomUUID(),
                UUID.randomUUID(),
                Kind.ALIAS,
                EntityType.AUTHOR,
                master == null ? null : EntityId.of(master),
                IntStream.of(members)
                        .mapToObj(id -> new Merge.Member(EntityId.of(id), 1L))
                        .toList(),
                Policy.KEEP_PRIMARY,
                fields,
                evidence,
                "reviewer",
                Instant.now(),
                null);
    }

    private static Merge approve(Merge merge) {
        Peers.get().send(Service.APPROVAL, new Event.MergeApproved(List.of(merge)));
        return merge;
    }

    private static void undo(Merge merge) {
        var revocation = new Event.Revocation(merge.id(), merge.proposalId(), merge.kind(), merge.entityType());
        Peers.get().send(Service.APPROVAL, new Event.MergeRevoked(List.of(revocation)));
    }

    private static MergeOutcome undone(Merge merge) {
        return Peers.get()
                .awaitItem(Event.MergeUndone.class, outcome -> merge.id().equals(outcome.mergeId()));
    }

    private static String failure(Merge merge) {
        approve(merge);
        Event.Failure failure = Peers.get()
                .awaitItem(Event.MergeFailed.class, each -> each.mergeId().equals(merge.id()));
        return failure.error() + ": " + failure.reason();
    }
}
