package org.recension.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.recension.model.Json;
import org.recension.system.harness.Answer;
import org.recension.system.harness.Catalogue;
import org.recension.system.harness.Http;
import org.recension.system.harness.Papers;
import org.recension.system.harness.SharedDeployment;

class OpenApiTest {
    private final Catalogue catalogue = SharedDeployment.catalogue();

    @Test
    void noDocumentDescribesJavaInPlaceOfJson() {
        for (Http service :
                List.of(catalogue.validation(), catalogue.candidate(), catalogue.approval(), catalogue.fusion())) {
            JsonNode document = documentOf(service);
            assertThat(document.toString()).doesNotContain("node_type", "RoutingContext", "\"content\":{}");
            document.path("paths")
                    .forEach(path ->
                            assertThat(path.path("get").has("requestBody")).isFalse());
        }
    }

    @Test
    void realAnswersFitTheDocuments() throws Exception {
        Http validation = catalogue.validation();
        String author = "{\"name\":\"Ottilie Sandpiper\",\"identifiers\":{\"viaf\":[\"1\"]},\"extra\":{\"n\":[1]}}";
        assertFits(validation, "post", "/authors", validation.post("/authors", author), 201);
        assertFits(validation, "post", "/authors", validation.post("/authors", author), 409);

        catalogue.importText("source=described", Papers.copies(61, "a", "b"));
        assertFits(catalogue.candidate(), "post", "/jobs", catalogue.candidate().post("/jobs", "{}"), 202);
        catalogue.build();
        Http approval = catalogue.approval();
        Answer proposals = approval.get("/proposals?source=described");
        assertThat(proposals.items()).isNotEmpty();
        assertFits(approval, "get", "/proposals", proposals, 200);
        assertFits(
                catalogue.fusion(), "get", "/records/{id}", catalogue.fusion().get("/records/described:a"), 200);
        assertFits(
                catalogue.fusion(), "get", "/records/{id}", catalogue.fusion().get("/records/described:z"), 404);
    }

    private static void assertFits(Http service, String method, String path, Answer answer, int status) {
        assertThat(answer.status()).isEqualTo(status);
        JsonNode document = documentOf(service);
        JsonNode responses = document.path("paths").path(path).path(method).path("responses");
        String key = status >= 400 && !responses.has("" + status) ? "default" : "" + status;
        ObjectNode schema = responses
                .required(key)
                .requiredAt("/content/application~1json/schema")
                .deepCopy();
        schema.set("components", document.path("components"));
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                        .getSchema(schema)
                        .validate(Json.read(answer.text(), JsonNode.class)))
                .as("%s %s: %s", method, path, answer.text())
                .isEmpty();
    }

    private static JsonNode documentOf(Http service) {
        return service.get("/q/openapi?format=json").json();
    }
}
