package org.recension.approval.pages.operations;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.recension.approval.clients.ServiceClient;
import org.recension.approval.clients.Services;
import org.recension.approval.pages.frame.Link;
import org.recension.model.EntityType;
import org.recension.model.display.BarChart;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.Page;

/** The names that log mode let through. */
@Path("/ui/operations/near-misses")
@RolesAllowed(Roles.READER)
@Produces(MediaType.TEXT_HTML)
@Blocking
public class NearMissesPage {
    private static final int PAGE_SIZE = 40;

    /** A name that log mode let through, and the authority most like it. */
    record NearMiss(
            EntityType entityType,
            String input,
            @Nullable Long authorityId,
            @Nullable Long bestId,
            @Nullable String bestName,
            double match,
            long bookCount,
            Instant createdAt) {}

    /** The near misses of one type whose match is from {@code from} to 0.05 above it. */
    record Band(EntityType entityType, double from, long count, double threshold) {}

    record Spread(EntityType type, double threshold, BarChart chart) {}

    @CheckedTemplate(basePath = "operations", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance nearMisses(List<Spread> spreads, Page<NearMiss> misses);
    }

    private final Services services;

    NearMissesPage(Services services) {
        this.services = services;
    }

    @GET
    public TemplateInstance nearMisses(@RestQuery @Nullable String cursor) {
        ServiceClient validation = services.validation();
        List<Spread> spreads = validation.page("/near-misses/summary", Band.class).items().stream()
                .collect(Collectors.groupingBy(Band::entityType, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(NearMissesPage::spread)
                .toList();
        return Templates.nearMisses(
                spreads,
                validation.page(
                        new Link("/near-misses")
                                .with("limit", PAGE_SIZE)
                                .with("cursor", cursor)
                                .address(),
                        NearMiss.class));
    }

    private static Spread spread(List<Band> bands) {
        var counts = new LinkedHashMap<String, Long>();
        bands.stream()
                .sorted(Comparator.comparingDouble(Band::from).reversed())
                .forEach(band -> counts.put(
                        band.from() == 0 ? "Like no name" : "From " + Math.round(100 * band.from()) + "%",
                        band.count()));
        return new Spread(bands.get(0).entityType(), bands.get(0).threshold(), BarChart.ofCounts(counts));
    }
}
