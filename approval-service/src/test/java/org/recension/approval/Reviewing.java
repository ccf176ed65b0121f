package org.recension.approval;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.recension.testkit.ServiceStack.api;

import io.restassured.RestAssured;
import io.restassured.builder.ResponseBuilder;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityType;
import org.recension.model.Ids;
import org.recension.model.Json;
import org.recension.model.Verbatim;
import org.recension.model.decisions.Confidence;
import org.recension.model.decisions.Distinction;
import org.recension.model.decisions.Evidence;
import org.recension.model.decisions.Kind;
import org.recension.model.decisions.Merge;
import org.recension.model.decisions.MergeOutcome;
import org.recension.model.decisions.Proposal;
import org.recension.model.events.Event;
import org.recension.model.events.Service;
import org.recension.testkit.Peers;
import org.recension.testkit.ServiceStack;

/** Invents proposals, and speaks for the reviewer and the other services. */
public final class Reviewing {
    private Reviewing() {}

    /** A word that no other test uses. */
    public static String word() {
        return "w" + UUID.randomUUID().toString().replace("-", "");
    }

    public static Proposal.Member book(String title) {
        String sourceId = word();
        return Proposal.Member.of(
                Ids.record("shelf", sourceId),
                3,
                CatalogueRecord.builder()
                        .source("shelf")
                        .sourceId(sourceId)
                        .title(title)
                        .build());
    }

    /** The first member is the master. */
    public static Proposal proposal(Kind kind, Confidence confidence, String rule, Proposal.Member... members) {
        var evidence = new Evidence(members[0].id(), members[1].id(), rule, "The titles agree", List.of());
        return new Proposal(
                UUID.randomUUID(),
                kind,
                kind == Kind.ALIAS ? EntityType.AUTHOR : EntityType.RECORD,
                confidence,
                rule,
                "v2",
                members[0].id(),
                List.of(members),
                List.of(evidence));
    }

    public static Proposal pair(String rule) {
        return proposal(Kind.DUPLICATE, Confidence.CERTAIN, rule, book("Tide Tables"), book("Tide tables."));
    }

    public static Proposal propose(Kind kind, Proposal.Member... members) {
        return propose(proposal(kind, Confidence.LIKELY, word(), members));
    }

    /** Sends them as a build does, and gives the first. */
    public static Proposal propose(Proposal... proposals) {
        Peers.get()
                .send(
                        Service.CANDIDATE,
                        new Event.ProposalsCreated(
                                Stream.of(proposals).map(Verbatim::of).toList()));
        return proposals[0];
    }

    public static ValidatableResponse decide(UUID id, String verb) {
        return decide(id, verb, Map.of());
    }

    public static ValidatableResponse decide(UUID id, String verb, Map<String, ?> body) {
        return api().body(Json.write(body))
                .post("/proposals/" + id + "/" + verb)
                .then();
    }

    /** Posts as curl does, which REST Assured cannot: no body and no Content-Type, or any bytes as a form. */
    public static ValidatableResponse curl(String path, byte[] body) {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + RestAssured.port + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + ServiceStack.TOKEN)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        if (body.length > 0) {
            request.header("Content-Type", MediaType.APPLICATION_FORM_URLENCODED);
        }
        var answer = HttpClient.newHttpClient()
                .sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        return new ResponseBuilder()
                .setStatusCode(answer.statusCode())
                .setContentType(answer.headers().firstValue("Content-Type").orElseThrow())
                .setBody(answer.body())
                .build()
                .then();
    }

    public static JsonPath read(UUID id) {
        return api().get("/proposals/" + id).then().statusCode(200).extract().jsonPath();
    }

    public static String status(UUID id) {
        return read(id).getString("status");
    }

    /** The merge of the proposal's latest approval, as it was published. */
    public static Merge merge(UUID id) {
        UUID mergeId = read(id).getUUID("decision.merge_id");
        return Peers.get()
                .awaitItem(Event.MergeApproved.class, sent -> sent.id().equals(mergeId));
    }

    public static void applied(Merge merge) {
        Peers.get().send(Service.FUSION, new Event.MergeApplied(outcome(merge)));
    }

    public static void undone(Merge merge) {
        Peers.get().send(Service.FUSION, new Event.MergeUndone(outcome(merge)));
    }

    public static void failed(Merge merge, String error, String reason) {
        var failure = new Event.Failure(merge.id(), merge.proposalId(), error, reason);
        Peers.get().send(Service.FUSION, new Event.MergeFailed(List.of(failure)));
    }

    public static void withdraw(UUID id, boolean stale) {
        var withdrawal = new Event.Withdrawal(id, stale, stale ? "A member was edited" : "The rules changed");
        Peers.get().send(Service.CANDIDATE, new Event.ProposalsWithdrawn(List.of(withdrawal)));
    }

    /** All such items that have been published for the proposal. */
    public static <T> List<T> published(Class<? extends Event<T>> type, Function<T, UUID> proposalId, UUID id) {
        Peers.get().awaitAll();
        return Peers.get().items(type).stream()
                .filter(item -> id.equals(proposalId.apply(item)))
                .toList();
    }

    public static List<Merge> merges(UUID id) {
        return published(Event.MergeApproved.class, Merge::proposalId, id);
    }

    public static List<Distinction> declared(UUID id) {
        return published(Event.DistinctDeclared.class, Distinction::proposalId, id);
    }

    public static List<String> announced(UUID id) {
        return published(Event.ProposalsUpdated.class, Event.StatusChange::proposalId, id).stream()
                .map(change -> change.status().name())
                .toList();
    }

    public static void refused(ValidatableResponse response, int status, String error, String cause) {
        response.statusCode(status).body("error", equalTo(error)).body("resolution", containsString(cause));
    }

    private static List<MergeOutcome> outcome(Merge merge) {
        return List.of(new MergeOutcome(merge.id(), merge.proposalId(), merge.kind(), merge.entityType(), List.of()));
    }
}
