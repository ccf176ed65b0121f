package org.recension.fusion;

import static org.recension.model.events.Service.APPROVAL;
import static org.recension.model.events.Service.VALIDATION;
import static org.recension.testkit.ServiceStack.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.StreamSupport;
import org.recension.model.CatalogueFile;
import org.recension.model.CatalogueRecord;
import org.recension.model.GoldenRecord;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.model.Verbatim;
import org.recension.model.VersionedFile;
import org.recension.model.VersionedRecord;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.MergeOutcome;
import org.recension.model.events.Event;
import org.recension.testkit.Peers;

/** Does to the service what cataloguers and reviewers do through the others, with records of a source of its own. */
public final class Desk {

    public final String source;
    public final Peers peers = Peers.get();

    private final Map<UUID, Long> versions = new HashMap<>();

    public Desk() {
        this(UUID.randomUUID().toString().replace("-", ""));
    }

    /** With the same ids in every run. */
    public Desk(String name) {
        source = "s" + name + "x";
    }

    /** Adds or edits a record, given as JSON with single quotes. */
    public UUID put(String name, String json) {
        VersionedRecord record = version(name, Samples.record(json));
        peers.send(VALIDATION, new Event.RecordsChanged(List.of(record)));
        return record.id();
    }

    public UUID put(String name) {
        return put(name, "{'title':'" + name + "'}");
    }

    public void delete(String name) {
        peers.send(VALIDATION, new Event.RecordsChanged(List.of(version(name, null))));
    }

    /** The next version of a record, not yet sent. Null deletes it. */
    public VersionedRecord version(String name, CatalogueRecord record) {
        UUID id = id(name);
        return new VersionedRecord(
                id,
                versions.merge(id, 1L, Long::sum),
                record == null
                        ? null
                        : Verbatim.of(
                                record.toBuilder().source(source).sourceId(name).build()));
    }

    public UUID id(String name) {
        return Ids.record(source, name);
    }

    public UUID putFile(String name, String json) {
        UUID id = Ids.file(source, name);
        CatalogueFile file = json == null
                ? null
                : Samples.read(
                        json.replaceFirst("\\{", "{'source':'" + source + "','source_id':'" + name + "',"),
                        CatalogueFile.class);
        peers.send(
                VALIDATION,
                new Event.FilesChanged(
                        List.of(new VersionedFile(id, versions.merge(id, 1L, Long::sum), Verbatim.of(file)))));
        return id;
    }

    public Merge approve(Decision decision) {
        Merge merge = decision.merge();
        peers.send(APPROVAL, new Event.MergeApproved(List.of(merge)));
        return merge;
    }

    public void undo(Merge merge) {
        peers.send(APPROVAL, new Event.MergeRevoked(List.of(Decision.revocation(merge))));
    }

    public void declare(Distinction distinction) {
        peers.send(APPROVAL, new Event.DistinctDeclared(List.of(distinction)));
    }

    public MergeOutcome applied(Merge merge) {
        return peers.awaitItem(Event.MergeApplied.class, outcome -> merge.id().equals(outcome.mergeId()));
    }

    public MergeOutcome undone(Merge merge) {
        return peers.awaitItem(Event.MergeUndone.class, outcome -> merge.id().equals(outcome.mergeId()));
    }

    public Event.Failure failure(Merge merge) {
        return peers.awaitItem(
                Event.MergeFailed.class, failure -> failure.mergeId().equals(merge.id()));
    }

    public GoldenRecord golden(UUID id) {
        return Json.read(get("/records/" + id).toString(), GoldenRecord.class);
    }

    public static JsonNode get(String path, Object... parameters) {
        return Json.read(
                api().get(path, parameters).then().statusCode(200).extract().asByteArray(), JsonNode.class);
    }

    public static JsonNode post(String path, Object body) {
        return Json.read(
                api().body(Json.bytes(body))
                        .post(path)
                        .then()
                        .statusCode(200)
                        .extract()
                        .asByteArray(),
                JsonNode.class);
    }

    /** This desk's lines of an export. */
    public List<JsonNode> lines(String path, Object... parameters) {
        return new String(
                        api().get(path, parameters)
                                .then()
                                .statusCode(200)
                                .extract()
                                .asByteArray(),
                        StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains(source))
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
    }

    /** A UUID field of each item. */
    public static List<UUID> each(Iterable<JsonNode> items, String field) {
        return StreamSupport.stream(items.spliterator(), false)
                .map(item -> UUID.fromString(item.get(field).asText()))
                .toList();
    }
}
