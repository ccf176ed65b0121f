package org.recension.validation.authorities;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recension.model.EntityId;
import org.recension.model.EntityType;
import org.recension.runtime.http.ApiException;
import org.recension.runtime.http.Page;
import org.recension.runtime.http.Paging;
import org.recension.validation.admission.Admission;
import org.recension.validation.registry.AuthorityGroups;
import org.recension.validation.registry.CatalogueLock;
import org.recension.validation.registry.StoredAuthority;

/** The aliases of a master. Adding or removing one is an edit of that authority. */
@Singleton
public class Aliases implements PanacheRepository<AgentAlias> {
    private final CatalogueLock lock;
    private final AuthorityReader reader;
    private final AuthorityWriter writer;

    /** @param source {@code manual}, {@code import} or {@code merge} */
    public record Alias(long id, long authorityId, String text, String source, Instant createdAt) {
        private static Alias of(AgentAlias row) {
            return new Alias(row.id, row.authorityId, row.text, row.source, row.createdAt);
        }
    }

    record Added(Alias alias, boolean isNew) {}

    Aliases(CatalogueLock lock, AuthorityReader reader, AuthorityWriter writer) {
        this.lock = lock;
        this.reader = reader;
        this.writer = writer;
    }

    Page<Alias> page(EntityType type, String id, Paging paging) {
        List<AgentAlias> rows = find(
                        "entityType = ?1 and authorityId = ?2 and id > ?3 order by id",
                        type.label(),
                        reader.require(type, id).masterId(),
                        paging.after(Long::valueOf).orElse(0L))
                .range(0, paging.size())
                .list();
        return paging.page(rows, row -> row.id).map(Alias::of);
    }

    @Transactional
    Added add(EntityType type, String id, String text, Admission admission) {
        lock.take();
        StoredAuthority master = reader.masterOf(reader.require(type, id));
        boolean isNew = withText(master, text).isEmpty();
        if (isNew) {
            var aliases = new ArrayList<>(master.entered().aliases());
            aliases.add(text);
            writer.save(master, master.entered().withAliases(aliases), admission);
        }
        return new Added(Alias.of(withText(master, text).orElseThrow()), isNew);
    }

    @Transactional
    void remove(EntityType type, String id, String aliasId, Admission admission) {
        lock.takeWithoutNames();
        StoredAuthority master = reader.masterOf(reader.require(type, id));
        AgentAlias row = Optional.of(new EntityId(aliasId))
                .filter(EntityId::isNumber)
                .flatMap(number -> findByIdOptional(number.number()))
                .filter(found -> found.entityType.equals(type.label()) && found.authorityId == master.id())
                .orElseThrow(() -> ApiException.notFound("This " + type.label() + " has no alias with that id."));
        if (row.source.equals(AuthorityGroups.MERGE)) {
            throw AuthorityWriter.merged("This alias came from a merge, and goes when the merge is undone.");
        }
        var aliases = new ArrayList<>(master.entered().aliases());
        aliases.remove(row.text);
        writer.save(master, master.entered().withAliases(aliases), admission);
    }

    private Optional<AgentAlias> withText(StoredAuthority master, String text) {
        return find(
                        "entityType = ?1 and authorityId = ?2 and text = ?3",
                        master.type().label(),
                        master.id(),
                        text)
                .firstResultOptional();
    }
}
