package org.recension.approval.requests;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.recension.approval.proposals.Draft;
import org.recension.approval.proposals.Ledger;
import org.recension.approval.proposals.Standing;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.model.decisions.ExternalId;
import org.recension.runtime.access.Caller;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.StrictInput;

/** The current caller's merge requests. They are checked against the services that own their members. */
@Singleton
public class MergeRequests {
    private static final int BATCH_IDS = 1000;
    private static final int BATCH_CHARACTERS = 4 << 20;

    private final Lookups lookups;
    private final Ledger ledger;
    private final RequestStore store;
    private final Caller caller;

    MergeRequests(Lookups lookups, Ledger ledger, RequestStore store, Caller caller) {
        this.lookups = lookups;
        this.ledger = ledger;
        this.store = store;
        this.caller = caller;
    }

    /** One request. Gives its proposal's id, or throws what a line's error would be. */
    public UUID propose(MergeRequest request) {
        LineResult result = answer(List.of(Asked.of(1, request, caller.name())), new Mode(false, false, null))
                .get(0);
        UUID id = result.proposalId();
        if (id == null) {
            throw new ApiException(
                    409, Objects.requireNonNull(result.error()), Objects.requireNonNull(result.resolution()));
        }
        return id;
    }

    /** Answers each line in order, in bounded memory. If it fails midway, the batches before that stay. */
    void submit(Lines lines, Mode mode, Consumer<LineResult> results) throws IOException {
        while (!lines.ended()) {
            var batch = new ArrayList<Asked>();
            var answers = new ArrayList<LineResult>();
            int ids = 0;
            long characters = 0;
            while (ids < BATCH_IDS && characters < BATCH_CHARACTERS && lines.advance()) {
                try {
                    characters += lines.text().length();
                    Asked asked =
                            Asked.of(lines.number(), StrictInput.read(lines.text(), MergeRequest.class), caller.name());
                    batch.add(asked);
                    ids += asked.members().size();
                } catch (ApiException e) {
                    answers.add(LineResult.refused(lines.number(), e));
                    ids++;
                }
            }
            answers.addAll(answer(batch, mode));
            answers.stream().sorted(Comparator.comparingLong(LineResult::line)).forEach(results);
        }
    }

    private List<LineResult> answer(List<Asked> batch, Mode mode) {
        Map<UUID, Standing> known =
                ledger.read(batch.stream().map(Asked::proposalId).toList());
        var results = new ArrayList<LineResult>();
        var unsettled = new ArrayList<Asked>();
        for (Asked asked : batch) {
            RequestStore.settled(asked, known.get(asked.proposalId()))
                    .ifPresentOrElse(results::add, () -> unsettled.add(asked));
        }
        var found = new EnumMap<EntityType, Map<EntityId, Found>>(EntityType.class);
        var checked = new ArrayList<RequestStore.Checked>();
        for (Asked asked : unsettled) {
            Map<EntityId, Found> members = found.computeIfAbsent(asked.type(), type -> find(unsettled, type));
            try {
                checked.add(check(asked, members, mode));
            } catch (ApiException e) {
                results.add(LineResult.refused(asked.line(), e));
            }
        }
        if (!checked.isEmpty()) {
            results.addAll(store.store(checked, mode));
        }
        return results;
    }

    /** A request that is approved at once names ids and not versions, so that no edit makes it stale. */
    private static RequestStore.Checked check(Asked asked, Map<EntityId, Found> found, Mode mode) {
        Draft draft = asked.draft(found, !mode.approve());
        var group = new TreeSet<>(draft.terms().memberIds());
        asked.members().keySet().stream()
                .map(found::get)
                .filter(Objects::nonNull)
                .forEach(member -> group.addAll(member.group()));
        return new RequestStore.Checked(asked, draft, group);
    }

    /** The members of one type, and where evidence must be checked also the records and files merged with them. */
    private Map<EntityId, Found> find(List<Asked> batch, EntityType type) {
        List<Asked> ofType =
                batch.stream().filter(asked -> asked.type() == type).toList();
        var found = new HashMap<>(lookups.find(type, ids(ofType.stream()).toList()));
        if (!type.isAuthority()) {
            List<EntityId> merged = ids(ofType.stream()
                            .filter(asked -> ExternalId.of(asked.evidence()).isPresent()))
                    .flatMap(id -> Stream.ofNullable(found.get(id)))
                    .flatMap(member -> member.group().stream())
                    .filter(id -> !found.containsKey(id))
                    .toList();
            found.putAll(lookups.find(type, merged));
        }
        return found;
    }

    private static Stream<EntityId> ids(Stream<Asked> requests) {
        return requests.flatMap(asked -> asked.members().keySet().stream());
    }
}
