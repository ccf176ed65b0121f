package org.recension.fusion.merges;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.catalogue.Snapshots;
import org.recension.fusion.catalogue.Store;
import org.recension.fusion.files.FileStore;
import org.recension.fusion.files.GoldenFile;
import org.recension.fusion.groups.MergesInForce;
import org.recension.fusion.groups.Refusal;
import org.recension.fusion.records.RecordStore;
import org.recension.fusion.records.References;
import org.recension.fusion.records.WorkIndex;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.GoldenRecord;
import org.recension.model.Ids;
import org.recension.model.decisions.ChoosableFields;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.MergeOutcome;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;

/** Plays a merge through the code that applies merges, and stores nothing. Distinct pairs do not stop it. */
@Path("/preview")
@RolesAllowed(Roles.READER)
public class PreviewResource {

    private final RecordStore records;
    private final FileStore files;
    private final WorkIndex works;
    private final MergeLog log;
    private final Outcomes outcomes;
    private final Snapshots snapshots;

    PreviewResource(
            RecordStore records,
            FileStore files,
            WorkIndex works,
            MergeLog log,
            Outcomes outcomes,
            Snapshots snapshots) {
        this.records = records;
        this.files = files;
        this.works = works;
        this.log = log;
        this.outcomes = outcomes;
        this.snapshots = snapshots;
    }

    /** A golden record or a golden file, whose fields stand at the top. */
    public record Preview(
            @JsonUnwrapped @Nullable GoldenRecord record,
            @JsonUnwrapped @Nullable GoldenFile file,
            @Nullable List<EntityId> workMemberIds) {}

    @POST
    @Operation(summary = "Show the golden record or file that a merge would give")
    public Preview preview(@Nullable PreviewRequest body) {
        PreviewRequest request = ApiException.required(body, "a body");
        EntityType type = Objects.requireNonNullElse(request.entityType(), EntityType.RECORD);
        if (type.isAuthority()) {
            throw ApiException.badRequest(
                    "entity_type must be record, work or file. Authorities are merged by validation-service.");
        }
        return snapshots.read(() -> {
            Merge merge = mergeOf(request, type);
            return previewOf(merge, play(merge, storeOf(type)));
        });
    }

    private Store<?> storeOf(EntityType type) {
        return type == EntityType.FILE ? files : records;
    }

    private Merge mergeOf(PreviewRequest request, EntityType type) {
        var inputs = new ArrayList<>(request.allMembers());
        inputs.addAll(request.exclude());
        inputs.addAll(request.fields().values());
        Map<String, UUID> parsed =
                References.parsed(inputs, type == EntityType.FILE ? Ids::fileReference : Ids::recordReference);
        Map<String, UUID> ids = type == EntityType.WORK ? works.recordsFor(parsed) : parsed;
        Map<UUID, Long> known = storeOf(type).versions(ids.values());
        Function<String, EntityId> idOf = input -> {
            UUID id = ids.get(input);
            if (id == null || !known.containsKey(id)) {
                throw new ApiException(
                        404, "entity_not_found", "There is no " + type.label() + " " + input + ". Check the id.");
            }
            return EntityId.of(id);
        };
        List<EntityId> excluded = request.exclude().stream().map(idOf).toList();
        List<Merge.Member> members = request.allMembers().stream()
                .map(idOf)
                .distinct()
                .filter(id -> !excluded.contains(id))
                .map(id -> new Merge.Member(id, null))
                .toList();
        if (members.isEmpty()) {
            throw ApiException.badRequest("The request needs member_ids: the records to merge.");
        }
        var fields = new HashMap<String, EntityId>();
        request.fields().forEach((field, member) -> {
            ChoosableFields.objection(type, field).ifPresent(objection -> {
                throw ApiException.badRequest(objection);
            });
            fields.put(field, idOf.apply(member));
        });
        String master = request.masterId();
        UUID id = UUID.randomUUID();
        return new Merge(
                id,
                id,
                request.kindOrDefault(),
                type,
                master == null ? null : idOf.apply(master),
                members,
                request.policyOrDefault(),
                fields,
                Map.of(),
                "",
                Instant.EPOCH,
                null);
    }

    private <T> List<MergeOutcome.Group> play(Merge merge, Store<T> store) {
        try {
            var groups = Batch.around(MergesInForce.idsOf(merge), store, log)
                    .regrouping()
                    .apply(merge);
            return outcomes.asRead(groups);
        } catch (Refusal refusal) {
            throw new ApiException(
                    refusal.error().equals("entity_not_found") ? 404 : 400, refusal.error(), refusal.reason());
        }
    }

    private static Preview previewOf(Merge merge, List<MergeOutcome.Group> groups) {
        EntityId named = Optional.ofNullable(merge.masterId())
                .filter(merge.memberIds()::contains)
                .orElse(merge.memberIds().get(0));
        List<MergeOutcome.Group> holding = groups.stream()
                .filter(group -> group.memberIds().contains(named))
                .toList();
        MergeOutcome.Group group = holding.get(0);
        var file = group.file();
        return new Preview(
                group.record(),
                file == null
                        ? null
                        : new GoldenFile(
                                group.masterId().uuid(),
                                file,
                                group.memberIds().stream().map(EntityId::uuid).toList()),
                merge.kind() == Kind.DUPLICATE ? null : holding.get(1).memberIds());
    }
}
