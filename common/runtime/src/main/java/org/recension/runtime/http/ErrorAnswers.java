package org.recension.runtime.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Says in the OpenAPI document that any route may answer with an {@link ApiError}. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class ErrorAnswers implements OASFilter {
    private static final String NAME = "ApiError";

    @Override
    public Operation filterOperation(Operation operation) {
        operation.getResponses().setDefaultValue(OASFactory.createAPIResponse().description("Any other error"));
        operation.getResponses().getAPIResponses().forEach((status, answer) -> {
            if (!status.matches("[23].*") && answer.getContent() == null) {
                answer.setContent(error());
            }
        });
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents()
                .addSchema(
                        NAME,
                        OASFactory.createSchema()
                                .addType(Schema.SchemaType.OBJECT)
                                .addProperty("error", text("A stable code"))
                                .addProperty("resolution", text("The cause, and what to do about it"))
                                .required(List.of("error", "resolution")));
    }

    private static Content error() {
        return OASFactory.createContent()
                .addMediaType(
                        MediaType.APPLICATION_JSON,
                        OASFactory.createMediaType()
                                .schema(OASFactory.createSchema().ref(NAME)));
    }

    private static Schema text(String description) {
        return OASFactory.createSchema().addType(Schema.SchemaType.STRING).description(description);
    }
}
