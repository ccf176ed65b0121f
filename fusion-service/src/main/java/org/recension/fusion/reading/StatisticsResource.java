package org.recension.fusion.reading;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.recension.fusion.catalogue.Catalogue;
import org.recension.fusion.groups.Counts;
import org.recension.fusion.search.SearchIndex;
import org.recension.runtime.access.Roles;

@Path("/statistics")
@RolesAllowed(Roles.READER)
public class StatisticsResource {

    private final SearchIndex index;

    /**
     * @param files merged files count once
     * @param searchIndexed whether the search index has every change
     */
    public record Stats(long sourceRecords, long goldenRecords, long works, long files, boolean searchIndexed) {}

    StatisticsResource(SearchIndex index) {
        this.index = index;
    }

    @GET
    @Operation(summary = "Count source records, golden records, works and files")
    public Stats get() {
        Catalogue catalogue = Catalogue.read();
        Counts records = catalogue.records();
        return new Stats(
                records.sources(),
                records.groups(),
                records.works(),
                catalogue.files(),
                index.reaches(catalogue.changedAt()));
    }
}
