package org.recension.fusion.authorities;

import static org.recension.fusion.catalogue.Store.column;
import static org.recension.fusion.catalogue.Store.jsonOrNull;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.recension.fusion.catalogue.Catalogue;
import org.recension.fusion.words.SearchWords;
import org.recension.model.Authority;
import org.recension.model.EntityId;
import org.recension.model.VersionedAuthority;
import org.recension.model.decisions.MergeOutcome;
import org.recension.model.events.Event;
import org.recension.runtime.db.Lexemes;
import org.recension.runtime.db.Sql;

/** Follows validation-service's authorities and the outcomes of their merges. */
@Singleton
class AuthorityFollower {

    private final Sql sql;

    private record Placed(
            AuthorityKey key,
            long master,
            @Nullable String golden,
            @Nullable Lexemes words) {}

    AuthorityFollower(Sql sql) {
        this.sql = sql;
    }

    void onChanged(@Observes Event.AuthoritiesChanged event) {
        var latest = new HashMap<AuthorityKey, VersionedAuthority>();
        event.items()
                .forEach(item -> latest.merge(
                        new AuthorityKey(item.entityType(), item.id()),
                        item,
                        (a, b) -> a.version() > b.version() ? a : b));
        Collection<VersionedAuthority> items = latest.values();
        sql.update(
                """
                insert into authority (entity_type, id, version, body) select * from unnest(?::text[], ?::bigint[], ?::bigint[], ?::text[])
                on conflict (entity_type, id) do update set version = excluded.version, body = excluded.body, golden = null
                where excluded.version > authority.version""",
                column(items, VersionedAuthority::entityType),
                column(items, VersionedAuthority::id),
                column(items, VersionedAuthority::version),
                column(items, item -> jsonOrNull(item.authority())));
    }

    void onApplied(@Observes Event.MergeApplied event) {
        follow(event.items());
    }

    void onUndone(@Observes Event.MergeUndone event) {
        follow(event.items());
    }

    private void follow(List<MergeOutcome> outcomes) {
        var latest = new HashMap<AuthorityKey, Placed>();
        outcomes.stream()
                .flatMap(outcome -> outcome.groups().stream())
                .filter(group -> group.entityType().isAuthority())
                .forEach(group -> {
                    Authority fused = group.memberIds().size() > 1 ? group.authority() : null;
                    Lexemes words = fused == null ? null : SearchWords.of(fused);
                    for (EntityId member : group.memberIds()) {
                        var key = new AuthorityKey(group.entityType(), member.number());
                        latest.put(
                                key,
                                new Placed(
                                        key,
                                        group.masterId().number(),
                                        member.equals(group.masterId()) ? jsonOrNull(fused) : null,
                                        words));
                    }
                });
        if (latest.isEmpty()) {
            return;
        }
        Collection<Placed> placed = latest.values();
        sql.update(
                """
                insert into authority as held (entity_type, id, master_id, golden, words, version, redirected_at)
                select *, -1, ?::timestamptz from unnest(?::text[], ?::bigint[], ?::bigint[], ?::text[], ?::tsvector[])
                on conflict (entity_type, id) do update set master_id = excluded.master_id, golden = excluded.golden, words = excluded.words,
                  redirected_at = case when coalesce(held.master_id, held.id) = excluded.master_id then held.redirected_at else excluded.redirected_at end""",
                Catalogue.beginChange().changedAt(),
                column(placed, one -> one.key().type()),
                column(placed, one -> one.key().id()),
                column(placed, Placed::master),
                column(placed, Placed::golden),
                column(placed, Placed::words));
    }
}
