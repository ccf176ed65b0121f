package org.recension.fusion.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.catalogue.Snapshots;
import org.recension.fusion.files.FileStore;
import org.recension.fusion.files.GoldenFile;
import org.recension.fusion.files.GoldenFiles;
import org.recension.fusion.records.GoldenRecords;
import org.recension.model.EntityType;
import org.recension.model.GoldenRecord;
import org.recension.model.Ids;
import org.recension.runtime.access.Roles;

@Path("/files")
@RolesAllowed(Roles.READER)
public class FilesResource {

    private final GoldenFiles files;
    private final FileStore store;
    private final GoldenRecords records;
    private final Snapshots snapshots;

    public record FileView(
            @JsonUnwrapped GoldenFile file, @Nullable UUID redirectedFrom, List<GoldenRecord> records) {}

    FilesResource(GoldenFiles files, FileStore store, GoldenRecords records, Snapshots snapshots) {
        this.files = files;
        this.store = store;
        this.records = records;
        this.snapshots = snapshots;
    }

    @GET
    @Path("/{id: .+}")
    @Operation(summary = "Get the file that an id leads to, with its golden records")
    public FileView get(@PathParam("id") String given) {
        UUID id = Ids.fileReference(given).orElseThrow(() -> Missing.unknown(EntityType.FILE, given));
        return snapshots.read(() -> {
            GoldenFile file = files.of(List.of(id)).get(id);
            if (file == null) {
                throw Missing.of(
                        EntityType.FILE, given, !store.versions(List.of(id)).isEmpty());
            }
            List<UUID> recordIds =
                    file.file().recordIds().stream().map(UUID::fromString).toList();
            Map<UUID, GoldenRecord> found = records.of(recordIds);
            return new FileView(
                    file,
                    file.id().equals(id) ? null : id,
                    recordIds.stream().map(found::get).filter(Objects::nonNull).toList());
        });
    }
}
