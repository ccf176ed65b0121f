package org.recension.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CreditsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            글: 한바다,그림: 김소금               | 한바다 author, 김소금 illustrator
            글: 한바다, 이밀물,그림: 김소금        | 한바다 author, 이밀물 author, 김소금 illustrator
            한바다, 이밀물 (지은이), 김소금 (그림) | 한바다 author, 이밀물 author, 김소금 illustrator
            한바다 (지은이, 그림)                 | 한바다 author
            한바다 지음, 김소금, 이밀물 옮김       | 한바다 author, 김소금 translator, 이밀물 translator
            글,그림: 한바다                      | 한바다 author
            한바다 글,그림                       | 한바다 author
            원작: 이밀물,글,그림: 한바다          | 이밀물 author, 한바다 author
            정보글: 김소금                       | 김소금 contributor
            한바다 (韓海)                        | 한바다 (韓海) author
            """)
    void eachNameOfAKoreanStatementGetsItsRole(String cell, String credits) {
        assertThat(creditsOf("도서명,저자,출판사,발행년도,ISBN\n항구의 밀물,\"" + cell + "\",소금,2020,\n"))
                .isEqualTo(credits);
    }

    @Test
    void semicolonsPartNamesInCalibreToo() {
        assertThat(
                        creditsOf(
                                "title,authors,author_sort,uuid,title_sort\nTides,\"Marsh, O.; Reed, A. & Ann Quill\",x,u1,Tides\n"))
                .isEqualTo("Marsh, O. author, Reed, A. author, Ann Quill author");
    }

    private static String creditsOf(String table) {
        return Read.of(table.getBytes(UTF_8)).records().get(0).contributors().stream()
                .map(person -> person.name() + " " + person.role())
                .collect(Collectors.joining(", "));
    }
}
