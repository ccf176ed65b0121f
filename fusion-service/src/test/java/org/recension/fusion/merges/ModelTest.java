package org.recension.fusion.merges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.recension.fusion.Desk.post;
import static org.recension.model.events.Service.APPROVAL;
import static org.recension.model.events.Service.VALIDATION;
import static org.recension.testkit.ServiceStack.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.recension.fusion.Decision;
import org.recension.fusion.Desk;
import org.recension.fusion.Samples;
import org.recension.fusion.golden.Fusion;
import org.recension.fusion.golden.Ruling;
import org.recension.fusion.golden.Source;
import org.recension.model.CatalogueRecord;
import org.recension.model.GoldenRecord;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.model.TrustOrder;
import org.recension.model.VersionedRecord;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.Policy;
import org.recension.model.events.Event;

/** Random imports, edits, deletions, merges, rejections and undos, in random batches, against the {@link Oracle}. */
@QuarkusTest
class ModelTest {

    private static final int RECORDS = 14;

    private final Random random = new Random(Long.getLong("model.seed", 5));
    private final Oracle oracle = new Oracle();
    private final List<UUID> ids = new ArrayList<>();
    private final Set<UUID> workIds = new HashSet<>();
    private final Map<UUID, Boolean> answers = new HashMap<>();
    private final Map<UUID, GoldenRecord> copy = new HashMap<>();
    private Desk desk;
    private String since;
    private JsonNode statsBefore;

    @Test
    void theCatalogueIsAlwaysWhatItsSourcesAndDecisionsMakeIt() {
        desk = new Desk("model");
        statsBefore = Desk.get("/statistics");
        since = api().get("/export/redirects").header("Recension-Next-Since");
        change(IntStream.range(0, RECORDS)
                .mapToObj(n -> desk.version("r" + n, Samples.random(random)))
                .toList());
        IntStream.range(0, RECORDS).forEach(n -> ids.add(desk.id("r" + n)));
        for (int step = Integer.getInteger("model.steps", 50); step > 0; step--) {
            int size = 1 + random.nextInt(3);
            switch (random.nextInt(10)) {
                case 0, 1, 2 -> change(Stream.generate(this::edit).limit(size).toList());
                case 3 -> rejectOrLift();
                case 4, 5 -> undo(size + oracle.merges.size() / 3);
                default -> approve(Stream.generate(this::decision).limit(size).toList());
            }
            check();
        }
        undo(oracle.merges.size());
        check();
        copy.forEach((id, golden) -> {
            assertThat(golden.record())
                    .isEqualTo(oracle.records.get(id).record().value());
            assertThat(golden.workId()).isEqualTo(Ids.work(id));
        });
        checkAnswers();
    }

    private VersionedRecord edit() {
        return desk.version("r" + random.nextInt(RECORDS), random.nextInt(5) == 0 ? null : Samples.random(random));
    }

    private Merge decision() {
        List<UUID> members = some(ids, 2 + random.nextInt(5) / 4);
        Kind kind = List.of(Kind.DUPLICATE, Kind.DUPLICATE, Kind.DUPLICATE, Kind.WORK, Kind.WORK, Kind.UNGROUP)
                .get(random.nextInt(6));
        var decision = new Decision(kind, members)
                .policy(Policy.values()[random.nextInt(2)])
                .choosing(Samples.field(random), members.get(1));
        if (random.nextInt(6) == 0) {
            decision.seenAt(1);
        }
        return (random.nextInt(3) == 0 ? decision.withoutMaster() : decision).merge();
    }

    private void change(List<VersionedRecord> changes) {
        changes.forEach(change -> oracle.records.put(change.id(), change));
        desk.peers.send(VALIDATION, new Event.RecordsChanged(changes));
    }

    private void approve(List<Merge> merges) {
        merges.forEach(merge -> answers.put(merge.id(), oracle.approve(merge)));
        desk.peers.send(APPROVAL, new Event.MergeApproved(merges));
    }

    private void undo(int count) {
        List<Merge> undone = some(oracle.merges, count);
        oracle.merges.removeAll(undone);
        desk.peers.send(
                APPROVAL,
                new Event.MergeRevoked(undone.stream().map(Decision::revocation).toList()));
    }

    private void rejectOrLift() {
        if (oracle.distinctions.size() > 3) {
            desk.peers.send(APPROVAL, new Event.DistinctLifted(List.of(oracle.distinctions.remove(0))));
        } else {
            var distinction = Decision.distinct(
                    random.nextBoolean() ? Kind.DUPLICATE : Kind.WORK,
                    some(ids, 2).toArray(UUID[]::new));
            oracle.distinctions.add(distinction);
            desk.declare(distinction);
        }
    }

    private void check() {
        followIncrementalExport();
        Map<UUID, GoldenRecord> exported = desk.lines("/export").stream()
                .map(line -> Json.read(line.toString(), GoldenRecord.class))
                .collect(Collectors.toMap(GoldenRecord::id, golden -> golden));
        assertThat(copy).as("a copy kept by incremental exports").isEqualTo(exported);
        List<UUID> existing = ids.stream().filter(oracle::exists).toList();
        assertThat(exported.keySet())
                .isEqualTo(existing.stream().map(oracle::master).collect(Collectors.toSet()));
        for (UUID id : existing) {
            GoldenRecord golden = exported.get(oracle.master(id));
            assertThat(Json.write(golden)).isEqualTo(Json.write(fusedAfresh(id, golden.workId())));
            Samples.assertNothingLost(oracle.records.get(id).record().value(), golden);
            assertThat(existing.stream()
                            .filter(other ->
                                    exported.get(oracle.master(other)).workId().equals(golden.workId())))
                    .containsExactlyInAnyOrderElementsOf(oracle.existing(oracle.work(id)));
            workIds.add(golden.workId());
        }
        checkThatEveryIdResolves();
        JsonNode stats = Desk.get("/statistics");
        assertThat(Stream.of("source_records", "golden_records", "works")
                        .map(name ->
                                stats.get(name).asInt() - statsBefore.get(name).asInt()))
                .containsExactly(existing.size(), exported.size(), (int) exported.values().stream()
                        .map(GoldenRecord::workId)
                        .distinct()
                        .count());
    }

    private void checkThatEveryIdResolves() {
        for (JsonNode item : post("/groupings", Map.of("ids", ids)).get("items")) {
            UUID id = UUID.fromString(item.get("input").asText());
            assertThat(item.path("key").asText())
                    .isEqualTo(
                            oracle.existing(oracle.group(id)).isEmpty()
                                    ? ""
                                    : oracle.master(id).toString());
        }
        UUID work = some(workIds.stream().sorted().toList(), 1).get(0);
        assertThat(api().get("/works/" + work).statusCode()).isIn(200, 410);
    }

    private void followIncrementalExport() {
        String next = api().get("/export?since=2999-01-01").header("Recension-Next-Since");
        for (JsonNode line : desk.lines("/export?since={since}", since)) {
            UUID id = UUID.fromString(line.get("id").asText());
            copy.compute(
                    id,
                    (same, held) -> line.has("entity_type") ? null : Json.read(line.toString(), GoldenRecord.class));
        }
        since = next;
    }

    private GoldenRecord fusedAfresh(UUID id, UUID workId) {
        var fields = new HashMap<String, UUID>();
        Policy policy = Policy.BEST_OF;
        for (Merge merge : oracle.decisions(id)) {
            policy = merge.policy();
            merge.fields()
                    .forEach((field, member) -> fields.compute(
                            field, (same, earlier) -> oracle.exists(member.uuid()) ? member.uuid() : earlier));
        }
        List<Source<CatalogueRecord>> members = oracle.existing(oracle.group(id)).stream()
                .map(oracle.records::get)
                .map(record -> new Source<>(
                        record.id(), record.version(), record.record().value()))
                .toList();
        return Fusion.fuse(members, new Ruling(oracle.master(id), policy, fields), workId, TrustOrder.DEFAULT);
    }

    private void checkAnswers() {
        desk.peers.awaitAll();
        var applied = desk.peers.items(Event.MergeApplied.class).stream()
                .map(outcome -> outcome.mergeId())
                .toList();
        var undone = desk.peers.items(Event.MergeUndone.class).stream()
                .map(outcome -> outcome.mergeId())
                .toList();
        var failed = desk.peers.items(Event.MergeFailed.class).stream()
                .map(Event.Failure::mergeId)
                .toList();
        answers.forEach((id, mayBe) -> assertThat(
                        Stream.of(applied, undone, failed).map(list -> Collections.frequency(list, id)))
                .containsExactly(mayBe ? 1 : 0, mayBe ? 1 : 0, mayBe ? 0 : 1));
        assertThat(answers).containsValues(true, false);
    }

    private <T> List<T> some(List<T> all, int count) {
        var shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(count, all.size()));
    }
}
