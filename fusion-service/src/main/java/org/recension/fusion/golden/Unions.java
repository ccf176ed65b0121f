package org.recension.fusion.golden;

import static org.recension.model.decisions.ChoosableFields.EXTRA_PREFIX;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.recension.model.CatalogueRecord;
import org.recension.model.Identifiers;
import org.recension.model.identifiers.Scheme;

/** Unites the identifiers, links and extra keys of the members. A reviewer's choice takes one member's alone. */
final class Unions {

    private Unions() {}

    static void fuse(Draft draft) {
        identifiers(draft);
        urls(draft);
        extra(draft);
    }

    private static void identifiers(Draft draft) {
        var chosen = draft.chosen("identifiers");
        var united = new TreeMap<String, List<String>>();
        Set<List<String>> held = new HashSet<>();
        Set<List<String>> shown = new HashSet<>();
        var members = new LinkedHashSet<Source<CatalogueRecord>>(chosen.stream().toList());
        members.addAll(draft.ranked());
        for (Source<CatalogueRecord> member : members) {
            boolean gives = chosen.isEmpty() || chosen.get().id().equals(member.id());
            boolean asGiven =
                    draft.keepsPrimary() && member.id().equals(draft.master().id());
            member.value().identifiers().asMap().forEach((name, values) -> {
                Optional<Scheme> scheme = Scheme.named(name);
                for (String raw : values) {
                    String normal =
                            scheme.flatMap(known -> known.normalise(raw)).orElse(raw);
                    if (gives && (held.add(List.of(name, normal)) || asGiven)) {
                        String value = asGiven ? raw : normal;
                        united.computeIfAbsent(name, none -> new ArrayList<>()).add(value);
                        shown.add(List.of(name, value));
                        draft.credit("identifiers", member);
                    }
                    if (shown.add(List.of(name, raw))) {
                        draft.lose("identifiers." + name, raw, member);
                    }
                }
            });
        }
        Identifiers all = Identifiers.NONE;
        for (var scheme : united.entrySet()) {
            all = all.with(scheme.getKey(), scheme.getValue());
        }
        draft.builder().identifiers(all);
    }

    private static void urls(Draft draft) {
        var chosen = draft.chosen("urls");
        if (chosen.isPresent()) {
            draft.settle("urls", CatalogueRecord::urls, chosen);
            draft.builder().urls(chosen.get().value().urls());
            return;
        }
        var united = new LinkedHashSet<String>();
        for (Source<CatalogueRecord> member : draft.ranked()) {
            if (united.addAll(member.value().urls())) {
                draft.credit("urls", member);
            }
        }
        draft.builder().urls(List.copyOf(united));
    }

    private static void extra(Draft draft) {
        var holders = new TreeMap<String, List<Source<CatalogueRecord>>>();
        for (Source<CatalogueRecord> member : draft.ranked()) {
            member.value()
                    .extra()
                    .keySet()
                    .forEach(key -> holders.computeIfAbsent(key, none -> new ArrayList<>())
                            .add(member));
        }
        var united = new HashMap<String, JsonNode>();
        var givers = new HashSet<UUID>();
        holders.forEach((key, members) -> {
            Source<CatalogueRecord> winner = draft.chosen(EXTRA_PREFIX + key)
                    .or(() -> draft.chosen("extra")
                            .filter(member -> member.value().extra().containsKey(key)))
                    .or(() -> members.stream()
                            .filter(member ->
                                    saysSomething(member.value().extra().get(key)))
                            .findFirst())
                    .orElse(members.get(0));
            JsonNode won = winner.value().extra().get(key);
            if (won != null) {
                united.put(key, won);
                givers.add(winner.id());
                draft.credit(EXTRA_PREFIX + key, winner);
            }
            keepLosers(draft, key, won, members);
        });
        draft.ranked().stream()
                .filter(member -> givers.contains(member.id()))
                .findFirst()
                .ifPresent(member -> draft.credit("extra", member));
        draft.builder().extra(united);
    }

    private static void keepLosers(
            Draft draft, String key, @Nullable JsonNode won, List<Source<CatalogueRecord>> members) {
        var seen = new HashSet<JsonNode>();
        for (Source<CatalogueRecord> member : members) {
            Map<String, JsonNode> extra = member.value().extra();
            JsonNode value = extra.get(key);
            if (value != null && saysSomething(value) && !value.equals(won) && seen.add(value)) {
                draft.lose(EXTRA_PREFIX + key, value, member);
            }
        }
    }

    private static boolean saysSomething(@Nullable JsonNode value) {
        return value != null
                && !value.isNull()
                && !(value.isTextual() && value.asText().isBlank());
    }
}
