package org.recension.approval.pages.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.recension.approval.clients.ServiceClient;
import org.recension.approval.clients.Services;
import org.recension.formats.Format;
import org.recension.formats.SafeCsvWriter;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;

/** Streams files to the browser. */
@Path("/ui/downloads")
@RolesAllowed(Roles.READER)
public class Downloads {
    private final Services services;

    Downloads(Services services) {
        this.services = services;
    }

    @GET
    @Path("/catalogue")
    public Response catalogue(RoutingContext context, @RestQuery @DefaultValue("jsonl") Format format) {
        InputStream export =
                services.fusion().download("/export?format=" + format.label()).body();
        return attachment(context, "catalogue." + format.extension(), out -> {
            try (export) {
                export.transferTo(out);
            }
        });
    }

    @GET
    @Path("/problems/{id}")
    public Response problems(RoutingContext context, UUID id) {
        ServiceClient validation = services.validation();
        String file = validation.get("/imports/" + id, Import.class).filename();
        Page<Import.Problem> first = ImportPage.problems(validation, id, Paging.MAX_LIMIT, null);
        StreamingOutput rows = out -> {
            var csv = new SafeCsvWriter(new OutputStreamWriter(out, UTF_8));
            csv.row("file", "row", "cause", "raw", "place", "outcome", "error");
            Page<Import.Problem> page = first;
            while (page != null) {
                for (Import.Problem problem : page.items()) {
                    csv.row(
                            file,
                            problem.row(),
                            problem.cause(),
                            problem.raw(),
                            problem.place(),
                            problem.refused() ? "refused" : "kept",
                            problem.error());
                }
                page = page.next() == null ? null : ImportPage.problems(validation, id, Paging.MAX_LIMIT, page.next());
            }
            csv.flush();
        };
        return attachment(context, "problems.csv", rows);
    }

    /** A failure midway cuts the connection, so that the browser does not take a part for the whole. */
    private static Response attachment(RoutingContext context, String filename, StreamingOutput content) {
        StreamingOutput body = out -> {
            try {
                content.write(out);
            } catch (IOException | RuntimeException e) {
                context.response().reset();
                throw e;
            }
        };
        return Response.ok(body, MediaType.APPLICATION_OCTET_STREAM)
                .header("Content-Disposition", "attachment; filename=\"" + filename + "\"")
                .build();
    }
}
