package org.recension.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is refused before anything is started. */
class CallsTest {
    @TempDir
    Path folder;

    private String books;

    @BeforeEach
    void writeAFile() throws IOException {
        books = Files.writeString(folder.resolve("books.csv"), "Title,Author\nTides,Ann Roe\n")
                .toString();
    }

    @Test
    void aWrongCallExitsWithTwoAndSaysWhy() {
        assertFails(2, "Missing required subcommand");
        assertFails(2, "FILE", "dedupe");
        assertFails(
                2,
                "none.csv does not exist",
                "dedupe",
                folder.resolve("none.csv").toString());
        assertFails(2, "is a folder", "dedupe", folder.toString());
        assertFails(2, "v3", "dedupe", books, "--rules", "v3");
        assertFails(2, "can be read but not written", "dedupe", books, "--to", "nbib");
        assertFails(2, "no known encoding", "import", books, "--encoding", "runes");
        assertFails(2, "2026-01-31", "export", "--since", "yesterday");
        assertFails(2, "JSON Lines", "export", "--redirects", "--to", "csv");
        assertFails(2, "no date", "build", "--since", "x");
        assertFails(2, "Give --out a folder", "dedupe", books, "--out", books);
        assertFails(2, "--port", "up", "--port", "70000");
        assertFails(
                2,
                "There is no catalogue",
                "export",
                "--data",
                folder.resolve("empty").toString());
    }

    @Test
    void aFileThatCannotBeReadExitsWithOne() throws IOException {
        assertFails(
                1,
                "The file is empty",
                "dedupe",
                Files.createFile(folder.resolve("empty.csv")).toString());
    }

    @Test
    void resultsNeverOverwriteAnInput() throws IOException {
        Path golden = Files.copy(Path.of(books), folder.resolve("golden.csv"));
        assertFails(2, "would overwrite", "dedupe", golden.toString(), "--out", folder.toString());
    }

    @Test
    void filesOfOneNameAreNamedByTheirFoldersInAnyOrder() throws IOException {
        Path first =
                Files.createFile(Files.createDirectory(folder.resolve("scopus")).resolve("export.ris"));
        Path second =
                Files.createFile(Files.createDirectory(folder.resolve("embase")).resolve("export.ris"));
        assertThat(InputFile.of(List.of(first, Path.of(books), second, first)))
                .extracting(InputFile::name)
                .containsExactly("scopus-export.ris", "books.csv", "embase-export.ris");
        assertThat(InputFile.of(List.of(second, first)))
                .extracting(InputFile::name)
                .containsExactly("embase-export.ris", "scopus-export.ris");
    }

    @Test
    void aFileNameCannotSteerTheTerminal() {
        assertThat(Terminal.safe("a\u001b[2Jb\r")).isEqualTo("a [2Jb ");
    }

    private static void assertFails(int exitCode, String message, String... arguments) {
        var errors = new StringWriter();
        assertThat(Recension.commandLine().setErr(new PrintWriter(errors, true)).execute(arguments))
                .isEqualTo(exitCode);
        assertThat(errors.toString()).contains(message).doesNotContain("\tat ");
    }
}
