package org.recension.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.recension.testkit.Peers.eventually;
import static org.recension.testkit.ServiceStack.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.recension.candidate.builds.Job;
import org.recension.candidate.builds.JobStatus;
import org.recension.model.Authority;
import org.recension.model.CatalogueFile;
import org.recension.model.CatalogueRecord;
import org.recension.model.Contributor;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.model.RecordBuilder;
import org.recension.model.Verbatim;
import org.recension.model.VersionedAuthority;
import org.recension.model.VersionedFile;
import org.recension.model.VersionedRecord;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.MergeOutcome;
import org.recension.model.decisions.Proposal;
import org.recension.model.decisions.ProposalStatus;
import org.recension.model.events.Event;
import org.recension.model.events.Service;
import org.recension.testkit.Peers;

/** Plays the other services towards candidate-service. All tests share one catalogue, so each has its own source. */
public final class Stage {
    private static final AtomicLong AUTHORITY_IDS = new AtomicLong();

    private final Peers peers = Peers.get();
    private final String source = "s" + UUID.randomUUID();
    private final Set<EntityId> mine = new HashSet<>();
    private long version;

    /** A paper that is a certain duplicate of itself. */
    public static RecordBuilder paper(String title) {
        return CatalogueRecord.builder()
                .type("article")
                .title(title)
                .addContributor(Contributor.author("Imogen Thackeray"))
                .container("Journal of Tidal Studies")
                .year(2011)
                .volume("14")
                .pages((Math.abs(title.hashCode() % 900) + 1) + "-999");
    }

    public static RecordBuilder book(String title, int year, String edition) {
        return CatalogueRecord.builder()
                .type("book")
                .title(title)
                .addContributor(Contributor.author("Osric Pemberton"))
                .publisher("Lantern House")
                .year(year)
                .edition(edition);
    }

    public String reference(String sourceId) {
        return source + ":" + sourceId;
    }

    public EntityId id(String sourceId) {
        return EntityId.of(Ids.record(source, sourceId));
    }

    /** Adds or edits a record, or deletes it if it is null. */
    public EntityId put(String sourceId, RecordBuilder record) {
        var one = new HashMap<String, RecordBuilder>();
        one.put(sourceId, record);
        putAll(one);
        return id(sourceId);
    }

    public void putAll(Map<String, RecordBuilder> records) {
        var items = new ArrayList<VersionedRecord>();
        records.forEach((sourceId, record) -> {
            mine.add(id(sourceId));
            items.add(new VersionedRecord(
                    id(sourceId).uuid(),
                    ++version,
                    record == null
                            ? null
                            : Verbatim.of(
                                    record.source(source).sourceId(sourceId).build())));
        });
        peers.send(Service.VALIDATION, new Event.RecordsChanged(items));
    }

    public EntityId file(String sourceId, String json) {
        UUID id = Ids.file(source, sourceId);
        mine.add(EntityId.of(id));
        var file = new VersionedFile(id, ++version, Verbatim.of(Json.read(json, CatalogueFile.class)));
        peers.send(Service.VALIDATION, new Event.FilesChanged(List.of(file)));
        return EntityId.of(id);
    }

    public EntityId authority(EntityType type, Authority authority) {
        EntityId id = EntityId.of(AUTHORITY_IDS.incrementAndGet());
        mine.add(id);
        edit(type, id, authority);
        return id;
    }

    public void edit(EntityType type, EntityId id, Authority authority) {
        var item = new VersionedAuthority(type, id.number(), ++version, authority);
        peers.send(Service.VALIDATION, new Event.AuthoritiesChanged(List.of(item)));
    }

    public Job build() {
        return build("{}");
    }

    public Job build(String params) {
        return await(start(params));
    }

    public static UUID start(String params) {
        String body = "{\"job_type\":\"AUTHORITY_CANDIDATE_BUILD\",\"params\":" + params + "}";
        return UUID.fromString(
                api().body(body).post("/jobs").then().statusCode(202).extract().path("id"));
    }

    public static Job await(UUID id) {
        eventually(() -> job(id).status() != JobStatus.RUNNING);
        Job job = job(id);
        assertThat(job.status()).as(job.resolution()).isEqualTo(JobStatus.DONE);
        return job;
    }

    public static Job job(UUID id) {
        return Json.read(api().get("/jobs/" + id).asString(), Job.class);
    }

    /** This test's proposals that were published and are stored as open. */
    public List<Proposal> open() {
        var published = new HashMap<String, Proposal>();
        peers.items(Event.ProposalsCreated.class).stream()
                .map(Verbatim::value)
                .filter(proposal -> mine.contains(proposal.masterId()))
                .forEach(proposal -> published.put(proposal.id().toString(), proposal));
        var open = new ArrayList<Proposal>();
        for (String route : List.of("/groups", "/alias-candidates")) {
            for (String cursor = ""; cursor != null; ) {
                JsonNode page = Json.read(
                        api().get(route + "?status=OPEN&limit=1000&cursor=" + cursor)
                                .asString(),
                        JsonNode.class);
                page.get("items")
                        .forEach(item -> open.add(published.get(item.get("id").asText())));
                cursor = page.get("next").textValue();
            }
        }
        return open.stream().filter(Objects::nonNull).toList();
    }

    public Proposal onlyOpen() {
        List<Proposal> open = open();
        assertThat(open).hasSize(1);
        return open.get(0);
    }

    public static List<EntityId> membersOf(Proposal proposal) {
        return proposal.members().stream().map(Proposal.Member::id).toList();
    }

    public void set(Proposal proposal, ProposalStatus status) {
        var change = new Event.StatusChange(
                proposal.id(), status, proposal.kind(), proposal.entityType(), membersOf(proposal));
        peers.send(Service.APPROVAL, new Event.ProposalsUpdated(List.of(change)));
    }

    public Distinction reject(Proposal proposal) {
        var distinction = new Distinction(
                UUID.randomUUID(),
                proposal.id(),
                proposal.kind(),
                proposal.entityType(),
                membersOf(proposal),
                List.of());
        set(proposal, ProposalStatus.REJECTED);
        peers.send(Service.APPROVAL, new Event.DistinctDeclared(List.of(distinction)));
        return distinction;
    }

    public static MergeOutcome.Group group(EntityType type, EntityId master, List<EntityId> members) {
        return new MergeOutcome.Group(type, master, members, null, null, null);
    }

    public static MergeOutcome.Group work(List<EntityId> members) {
        return group(EntityType.WORK, EntityId.of(Ids.work(members.get(0).uuid())), members);
    }

    public UUID applied(Kind kind, List<MergeOutcome.Group> groups) {
        UUID mergeId = UUID.randomUUID();
        var outcome = new MergeOutcome(mergeId, mergeId, kind, groups.get(0).entityType(), groups);
        peers.send(Service.FUSION, new Event.MergeApplied(List.of(outcome)));
        return mergeId;
    }

    public void undone(UUID mergeId, Kind kind, List<MergeOutcome.Group> groups) {
        var outcome = new MergeOutcome(mergeId, mergeId, kind, EntityType.RECORD, groups);
        peers.send(Service.FUSION, new Event.MergeUndone(List.of(outcome)));
    }

    /** Approves and applies a proposal whose members stood alone. */
    public UUID merge(Proposal proposal) {
        set(proposal, ProposalStatus.APPLIED);
        List<EntityId> members = membersOf(proposal);
        var groups = new ArrayList<MergeOutcome.Group>();
        if (proposal.kind() != Kind.WORK) {
            groups.add(group(proposal.entityType(), proposal.masterId(), members));
        }
        if (proposal.entityType() == EntityType.RECORD) {
            groups.add(work(members));
        }
        return applied(proposal.kind(), groups);
    }
}
