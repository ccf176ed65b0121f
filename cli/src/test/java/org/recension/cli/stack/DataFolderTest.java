package org.recension.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @Test
    void aCatalogueInAnOutsideDatabaseIsNotReplacedByAnEmptyOne(@TempDir Path root) throws IOException {
        var folder = new DataFolder(root);
        folder.refuseIfDatabaseIsOutside();
        folder.noteOutsideDatabase();
        assertThatThrownBy(folder::refuseIfDatabaseIsOutside).hasMessageContaining("Set RECENSION_DB_URL");
    }

    @Test
    void anEmbeddedDatabaseOutlastsAVisitToAnOutsideOne(@TempDir Path root) throws IOException {
        var folder = new DataFolder(root);
        Files.createDirectory(folder.postgres());
        folder.noteOutsideDatabase();
        assertThat(root.resolve("outside-database")).doesNotExist();
    }

    @Test
    void theCommandThatStopsItCanBePasted() {
        assertThat(new DataFolder(Path.of("/a/b-1.x")).downCommand()).endsWith(" down --data /a/b-1.x");
        assertThat(new DataFolder(Path.of("/Ann's $books")).downCommand()).endsWith(" '/Ann'\\''s $books'");
    }
}
