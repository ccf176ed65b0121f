package org.recension.candidate.builds;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.recension.candidate.aliases.Usage;
import org.recension.candidate.blocks.Filing;
import org.recension.candidate.catalogue.Credits;
import org.recension.candidate.catalogue.FeatureCache;
import org.recension.candidate.catalogue.Unclustered;
import org.recension.candidate.decisions.Distinctions;
import org.recension.candidate.finding.Finding;
import org.recension.candidate.finding.Matcher;
import org.recension.candidate.finding.Stored;
import org.recension.candidate.grouping.EntityKeys;
import org.recension.candidate.matching.blocking.Link;
import org.recension.candidate.matching.clustering.Decisions;
import org.recension.candidate.proposals.Proposer;
import org.recension.candidate.proposals.Withdrawals;
import org.recension.model.TrustOrder;
import org.recension.model.decisions.Distinction;

/** Clusters the components that have changed, proposes what is new in them, and withdraws what no longer holds. */
@Singleton
class Proposing {
    /** About so many entities are clustered and published in one transaction. */
    private static final int BATCH = 4000;

    private final Jobs jobs;
    private final Unclustered unclustered;
    private final Neighbourhoods neighbourhoods;
    private final Distinctions distinctions;
    private final Credits credits;
    private final Proposer proposer;
    private final Withdrawals withdrawals;

    record Task(JobRow job, Leadership leadership, Filing filing, TrustOrder trust) {}

    /**
     * A batch that has been clustered.
     *
     * @param standing the ids of the proposals that hold in it
     * @param deferred the masters of the new groups that the job's date leaves out
     */
    private record Clustered(int entities, List<UUID> standing, List<Proposer.Draft> due, List<UUID> deferred) {}

    Proposing(
            Jobs jobs,
            Unclustered unclustered,
            Neighbourhoods neighbourhoods,
            Distinctions distinctions,
            Credits credits,
            Proposer proposer,
            Withdrawals withdrawals) {
        this.jobs = jobs;
        this.unclustered = unclustered;
        this.neighbourhoods = neighbourhoods;
        this.distinctions = distinctions;
        this.credits = credits;
        this.proposer = proposer;
        this.withdrawals = withdrawals;
    }

    /**
     * @param many the number of changed entities past which everything is clustered
     * @return the number of proposals that the job's date left to a later build
     */
    long run(Task task, long many) throws InterruptedException {
        UUID jobId = task.job().id;
        jobs.enter(jobId, Phase.PROPOSING, 0);
        Unclustered.Notes notes = unclustered.read(many);
        Neighbourhoods.Neighbourhood around =
                notes.everything() ? neighbourhoods.ofEverything() : neighbourhoods.around(notes.ids(), task.filing());
        Set<UUID> outdated = notes.everything() ? withdrawals.allOpen() : withdrawals.openNaming(around.reached());
        List<Component> components = inTableOrder(
                Component.allOf(around.links(), around.merged()), task.filing().cache());
        jobs.enter(jobId, Phase.PROPOSING, idsOf(components).count());
        Map<UUID, Usage> usage =
                credits.usage(idsOf(components).filter(EntityKeys::isAuthority).toList());
        long deferred = 0;
        var clustering = new LookAhead<>(batches(components), batch -> cluster(task, batch, usage));
        while (clustering.hasNext()) {
            Clustered batch = clustering.next();
            batch.standing().forEach(outdated::remove);
            deferred += batch.deferred().size();
            task.leadership().write(() -> {
                proposer.propose(batch.due(), task.job().rules(), usage, jobId);
                unclustered.add(batch.deferred());
                jobs.advance(jobId, batch.entities());
            });
            proposer.keepPace(jobId);
        }
        task.leadership().write(() -> {
            jobs.count(jobId, 0, withdrawals.ofOutdated(outdated, task.job().rules(), jobId));
            unclustered.remove(notes);
        });
        return deferred;
    }

    private Clustered cluster(Task task, List<Component> batch, Map<UUID, Usage> usage) {
        List<UUID> ids = idsOf(batch).toList();
        Map<UUID, Stored> entities = task.filing().cache().get(ids);
        Proposer.Sifted sifted = proposer.sift(
                findings(task, batch, entities, distinctions.naming(ids), usage),
                task.job().rules());
        Set<UUID> tooOld = unchangedSince(task.job().sinceDate, batch, entities);
        return new Clustered(
                ids.size(),
                sifted.standing(),
                sifted.news().stream()
                        .filter(draft -> !tooOld.contains(draft.finding().master()))
                        .toList(),
                sifted.news().stream()
                        .map(draft -> draft.finding().master())
                        .filter(tooOld::contains)
                        .toList());
    }

    /** Links to what has been deleted since its block was compared are passed over. */
    private static List<Finding> findings(
            Task task,
            List<Component> batch,
            Map<UUID, Stored> entities,
            List<Distinction> declared,
            Map<UUID, Usage> usage) {
        var findings = new ArrayList<Finding>();
        entities.values().stream()
                .collect(Collectors.groupingBy(Stored::type, TreeMap::new, Collectors.toMap(Stored::id, each -> each)))
                .forEach((type, alike) -> {
                    List<Link> links = batch.stream()
                            .flatMap(component -> component.links().stream())
                            .filter(link -> alike.containsKey(link.a()) && alike.containsKey(link.b()))
                            .toList();
                    List<Decisions.Merged> merged = batch.stream()
                            .flatMap(component -> component.merged().stream())
                            .filter(group -> group.members().stream().anyMatch(alike::containsKey))
                            .toList();
                    findings.addAll(task.filing()
                            .matchers()
                            .of(type)
                            .cluster(new Matcher.Components(
                                    alike, links, new Decisions(merged, declared), usage, task.trust())));
                });
        return findings;
    }

    /** The entities of the components in which nothing has changed on that day or later. */
    private static Set<UUID> unchangedSince(
            @Nullable LocalDate day, List<Component> batch, Map<UUID, Stored> entities) {
        if (day == null) {
            return Set.of();
        }
        return batch.stream()
                .filter(component -> component.ids().stream()
                        .map(entities::get)
                        .noneMatch(entity -> entity != null && entity.changedOn() >= day.toEpochDay()))
                .flatMap(component -> component.ids().stream())
                .collect(Collectors.toSet());
    }

    /** A batch then finds its members' bodies on few pages. */
    private static List<Component> inTableOrder(List<Component> components, FeatureCache cache) {
        record Placed(long place, Component component) {}
        return components.stream()
                .map(component -> new Placed(cache.placeOf(component.ids().get(0)), component))
                .sorted(Comparator.comparingLong(Placed::place))
                .map(Placed::component)
                .toList();
    }

    private static List<List<Component>> batches(List<Component> components) {
        var batches = new ArrayList<List<Component>>();
        int start = 0;
        int size = 0;
        for (int end = 1; end <= components.size(); end++) {
            size += components.get(end - 1).ids().size();
            if (size >= BATCH || end == components.size()) {
                batches.add(components.subList(start, end));
                start = end;
                size = 0;
            }
        }
        return batches;
    }

    private static Stream<UUID> idsOf(List<Component> components) {
        return components.stream().flatMap(component -> component.ids().stream());
    }
}
