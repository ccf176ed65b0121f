package org.recension.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.recension.model.EntityType.AUTHOR;
import static org.recension.model.EntityType.PUBLISHER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.recension.model.EntityType;

class NameIndexTest {
    @Test
    void namesakesWithConflictingDatesAreKeptApartAndAPlainNameFindsBoth() {
        NameIndex index = indexOf(AUTHOR, List.of("Morgan, Ruth, 1950-", "Morgan, Ruth, 1921-1988"));
        assertThat(index.exact("Ruth Morgan")).containsExactly(0L, 1L);
        assertThat(ids(index, "Ruth Morgan")).containsExactly(0L, 1L);
        assertThat(index.exact("Morgan, Ruth, 1921-")).containsExactly(1L);
        assertThat(ids(index, "Morgan, Ruth, 1802-1870")).isEmpty();
    }

    @Test
    void anAliasIsExactAndSharesTheLifeYears() {
        var index = new NameIndex(AUTHOR);
        index.put(7, "George Eliot", List.of("Mary Ann Evans", "G. E.", "Anonymous"), new LifeYears(1819, 1880));
        assertThat(index.exact("Evans, Mary Ann")).containsExactly(7L);
        assertThat(index.exact("Evans, Mary Ann, 1950-")).isEmpty();
        assertThat(index.exact("G. E.")).isEmpty();
        assertThat(index.exact("Anonymous")).isEmpty();
        assertThat(index.suggest("Mary Anne Evans", 0.75, 5))
                .extracting(Suggestion::name)
                .containsExactly("Mary Ann Evans");
    }

    @Test
    void aPlaceholderMadeOnPurposeIsFoundButNeverSuggested() {
        NameIndex index = indexOf(AUTHOR, List.of("Anonymous"));
        assertThat(index.exact("anonymous")).containsExactly(0L);
        assertThat(ids(index, "Anonymous")).isEmpty();
        assertThat(ids(index, "Anonymos")).isEmpty();
    }

    @Test
    void theFirstOfTwoPublishersIsSuggestedFirst() {
        NameIndex index = indexOf(PUBLISHER, List.of("South Press", "North Press", "East Press"));
        assertThat(ids(index, "North Press / South Press")).startsWith(1L).doesNotContain(2L);
    }

    @Test
    void aFirmIsFoundAmongManyThatShareItsName() {
        var names = new ArrayList<>(List.of("Macmillan and Co."));
        Invented.people(new Random(1), 2000).forEach(person -> names.add(person + " Press"));
        Invented.people(new Random(2), 30).forEach(person -> names.add("Macmillan " + person));
        NameIndex index = indexOf(PUBLISHER, names);
        for (String typed : List.of("Macmillan", "Macmilan")) {
            assertThat(index.suggest(typed, 0.90, 5)).extracting(Suggestion::id).startsWith(0L);
        }
    }

    @Test
    void aCommonSurnameSaysLessThanARareOne() {
        var names = new ArrayList<>(List.of("Ruth Quillon", "Ruth Vantry"));
        Invented.people(new Random(1), 500).forEach(person -> names.add(person + " Vantry"));
        NameIndex index = indexOf(AUTHOR, names);
        assertThat(score(index, "R. Quillon", "Ruth Quillon")).isGreaterThan(0.75);
        assertThat(score(index, "R. Vantry", "Ruth Vantry")).isLessThan(0.75);
    }

    @Test
    void puttingAgainReplacesAndRemovingForgets() {
        NameIndex index = indexOf(AUTHOR, List.of("Ruth Morgan", "Amos Reed"));
        index.put(0, "Ruth Quillon", List.of(), LifeYears.UNKNOWN);
        assertThat(index.remove(1)).isTrue();
        assertThat(index.remove(1)).isFalse();
        assertThat(index.size()).isOne();
        assertThat(ids(index, "Ruth Morgan")).isEmpty();
        assertThat(index.startingWith("re", 5)).isEmpty();
        assertThat(index.exact("Ruth Quillon")).containsExactly(0L);
    }

    @Test
    void typeAheadMatchesTheStartOfAnyWord() {
        NameIndex index = indexOf(AUTHOR, List.of("Emily Dickinson", "Dickens, Charles", "Dick Francis", "김하늘"));
        assertThat(index.startingWith("dick", 5)).containsExactly(2L, 1L, 0L);
        assertThat(index.startingWith("DICK", 1)).containsExactly(2L);
        assertThat(index.startingWith("dickens, ch", 5)).containsExactly(1L);
        assertThat(index.startingWith("김하", 5)).containsExactly(3L);
        assertThat(index.startingWith(" ", 5)).isEmpty();
    }

    @Test
    void answersDoNotDependOnTheOrderOfWritesOrOnWhatWasRemoved() {
        var random = new Random(3);
        List<String> names = Invented.people(random, 2000);
        var order = new ArrayList<>(IntStream.range(0, 3000).boxed().toList());
        Collections.shuffle(order, random);
        var churned = new NameIndex(AUTHOR);
        order.forEach(id -> churned.put(id, Invented.jumble(random), List.of(), LifeYears.UNKNOWN));
        for (int id : order) {
            if (id < names.size()) {
                churned.put(id, names.get(id), List.of(), LifeYears.UNKNOWN);
            } else {
                churned.remove(id);
            }
        }
        NameIndex plain = indexOf(AUTHOR, names);
        for (String typed : Invented.people(random, 200)) {
            assertThat(churned.suggest(typed, 0.3, 20)).isEqualTo(plain.suggest(typed, 0.3, 20));
            String start = typed.substring(0, 4);
            assertThat(churned.startingWith(start, 10)).isEqualTo(plain.startingWith(start, 10));
        }
    }

    @Test
    void theIndexFindsTheBestNameThatAScanWould() {
        var random = new Random(4);
        List<String> names = Invented.people(random, 600);
        NameIndex index = indexOf(AUTHOR, names);
        List<Name> parsed = names.stream().map(name -> Name.parse(AUTHOR, name)).toList();
        for (String name : names.subList(0, 60)) {
            Name typed = Name.parse(
                    AUTHOR,
                    new StringBuilder(name).deleteCharAt(name.length() - 2).toString());
            double best = parsed.stream()
                    .mapToDouble(known -> index.compare(typed, known).score())
                    .max()
                    .orElseThrow();
            assertThat(index.suggest(typed, 0, 1)).extracting(Suggestion::score).containsExactly(best);
        }
    }

    @Test
    void readersAlwaysFindANameWhileItAndOthersAreRewritten() {
        NameIndex index = indexOf(AUTHOR, List.of("Ruth Quillon"));
        List<String> others = Invented.people(new Random(5), 3000);
        var writer = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < others.size(); i++) {
                index.put(1 + i % 1000, others.get(i), List.of(), LifeYears.UNKNOWN);
                index.put(0, "Ruth Quillon", List.of(), LifeYears.UNKNOWN);
            }
        });
        do {
            assertThat(ids(index, "Ruth Quilon")).containsExactly(0L);
        } while (!writer.isDone());
        writer.join();
        assertThat(index.size()).isEqualTo(1001);
    }

    private static NameIndex indexOf(EntityType type, List<String> names) {
        var index = new NameIndex(type);
        for (int id = 0; id < names.size(); id++) {
            index.put(id, names.get(id), List.of(), LifeYears.UNKNOWN);
        }
        return index;
    }

    private static List<Long> ids(NameIndex index, String typed) {
        return index.suggest(typed, 0.80, 5).stream().map(Suggestion::id).toList();
    }

    private static double score(NameIndex index, String typed, String known) {
        return index.compare(Name.parse(AUTHOR, typed), Name.parse(AUTHOR, known))
                .score();
    }
}
