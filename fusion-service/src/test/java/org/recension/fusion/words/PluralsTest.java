package org.recension.fusion.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluralsTest {
    @ParameterizedTest
    @CsvSource({
        "tide, tides",
        "study, studies",
        "movie, movies",
        "fly, flies",
        "tie, ties",
        "church, churches",
        "niche, niches",
        "class, classes",
        "box, boxes",
        "axe, axes",
        "dish, dishes",
        "prize, prizes",
        "house, houses"
    })
    void aRegularPluralMeetsItsSingular(String singular, String plural) {
        assertThat(Plurals.singular(plural)).isEqualTo(Plurals.singular(singular));
    }

    @ParameterizedTest
    @CsvSource({"plan, planes", "cut, cute", "a, as"})
    void otherWordsStayApart(String one, String other) {
        assertThat(Plurals.singular(one)).isNotEqualTo(Plurals.singular(other));
    }
}
