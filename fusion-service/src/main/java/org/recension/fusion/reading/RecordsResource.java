package org.recension.fusion.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.authorities.Authorities;
import org.recension.fusion.authorities.LinkedAuthority;
import org.recension.fusion.catalogue.Snapshots;
import org.recension.fusion.files.GoldenFile;
import org.recension.fusion.files.GoldenFiles;
import org.recension.fusion.golden.Source;
import org.recension.fusion.records.GoldenRecords;
import org.recension.fusion.records.RecordStore;
import org.recension.fusion.records.Standing;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityType;
import org.recension.model.GoldenRecord;
import org.recension.model.Ids;
import org.recension.model.identifiers.Scheme;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;
import org.recension.runtime.http.StrictInput;

@Path("/records")
@RolesAllowed(Roles.READER)
public class RecordsResource {

    private final GoldenRecords records;
    private final RecordStore store;
    private final GoldenFiles files;
    private final Authorities authorities;
    private final Snapshots snapshots;

    /**
     * @param redirectedFrom the id that was asked for, if it is not the master's
     * @param redirectEvidence what a merge request gave for that redirect
     */
    public record RecordView(
            @JsonUnwrapped GoldenRecord golden,
            @Nullable UUID redirectedFrom,
            @Nullable JsonNode redirectEvidence,
            @Nullable List<LinkedAuthority> authorities,
            @Nullable List<GoldenFile> files) {}

    /** A member as it was imported. */
    public record SourceRecord(
            UUID id,
            long version,
            @JsonUnwrapped CatalogueRecord record,
            @Nullable JsonNode redirectEvidence) {}

    RecordsResource(
            GoldenRecords records, RecordStore store, GoldenFiles files, Authorities authorities, Snapshots snapshots) {
        this.records = records;
        this.store = store;
        this.files = files;
        this.authorities = authorities;
        this.snapshots = snapshots;
    }

    @GET
    @Operation(summary = "List golden records: all, or those with a member of a source id, DOI or ISBN")
    public Page<GoldenRecord> list(
            @QueryParam("source") @Nullable String source,
            @QueryParam("source_id") @Nullable String sourceId,
            @QueryParam("doi") @Nullable String doi,
            @QueryParam("isbn") @Nullable String isbn,
            @BeanParam Paging paging,
            UriInfo uri) {
        Stream.of("source", "source_id", "doi", "isbn")
                .forEach(name ->
                        StrictInput.refuseBlank(name, uri.getQueryParameters().getFirst(name)));
        if ((source == null) != (sourceId == null)
                || Stream.of(source, doi, isbn).filter(Objects::nonNull).count() > 1) {
            throw ApiException.badRequest("Give source and source_id together, or doi, or isbn, or none of them.");
        }
        UUID after = paging.after(UUID::fromString).orElse(null);
        List<GoldenRecord> found;
        if (source != null && sourceId != null) {
            found = List.copyOf(
                    records.of(List.of(Ids.record(source, sourceId))).values());
        } else if (doi != null) {
            found = records.withIdentifier(Scheme.DOI, doi, after, paging.fetchSize());
        } else if (isbn != null) {
            found = records.withIdentifier(Scheme.ISBN, isbn, after, paging.fetchSize());
        } else {
            found = records.all(after, paging.fetchSize());
        }
        return paging.page(found, GoldenRecord::id);
    }

    @GET
    @Path("/{id: .+}")
    @Operation(summary = "Get the golden record that an id leads to")
    @Parameter(
            name = "expand",
            in = ParameterIn.QUERY,
            description = "authorities, files or all",
            schema = @Schema(type = SchemaType.STRING))
    public RecordView get(@PathParam("id") String given, UriInfo uri) {
        var expansion = Expansion.of(uri.getQueryParameters().getOrDefault("expand", List.of()));
        UUID id = idOf(given);
        return snapshots.read(() -> {
            GoldenRecord golden = goldenOf(id, given);
            Standing redirect = golden.id().equals(id)
                    ? null
                    : records.standings(List.of(id)).get(id);
            return new RecordView(
                    golden,
                    redirect == null ? null : id,
                    redirect == null ? null : redirect.evidence(),
                    expansion.authorities() ? authorities.linkedFrom(golden) : null,
                    expansion.files() ? filesOf(golden) : null);
        });
    }

    @GET
    @Path("/{id: .+}/sources")
    @Operation(summary = "Get the members of a golden record as they were imported, the master first")
    public Page<SourceRecord> sources(@PathParam("id") String given) {
        UUID id = idOf(given);
        return snapshots.read(() -> {
            List<UUID> members = membersOf(goldenOf(id, given));
            Map<UUID, Source<CatalogueRecord>> sources = store.existing(members);
            Map<UUID, Standing> standings = records.standings(members);
            return Page.whole(members).map(member -> {
                Source<CatalogueRecord> source = Objects.requireNonNull(sources.get(member));
                return new SourceRecord(
                        member,
                        source.version(),
                        source.value(),
                        Objects.requireNonNull(standings.get(member)).evidence());
            });
        });
    }

    private GoldenRecord goldenOf(UUID id, String given) {
        GoldenRecord golden = records.of(List.of(id)).get(id);
        if (golden == null) {
            throw Missing.of(
                    EntityType.RECORD, given, !store.versions(List.of(id)).isEmpty());
        }
        return golden;
    }

    private List<GoldenFile> filesOf(GoldenRecord golden) {
        return files.attachedTo(records.leadingTo(golden.id())).values().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparing(GoldenFile::id, Ids.ORDER))
                .toList();
    }

    private static List<UUID> membersOf(GoldenRecord golden) {
        return golden.members().stream().map(GoldenRecord.Member::id).toList();
    }

    private static UUID idOf(String given) {
        return Ids.recordReference(given).orElseThrow(() -> Missing.unknown(EntityType.RECORD, given));
    }
}
