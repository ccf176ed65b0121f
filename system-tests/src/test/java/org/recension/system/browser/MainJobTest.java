package org.recension.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.recension.system.harness.Wait;

class MainJobTest extends Journey {
    @Test
    void aFileIsCleanedWithoutATerminal(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("harbour.csv"), """
                source,source_id,type,title,author,publisher,year,isbn
                %1$s,1,book,Lanterns of the Quillon Estuary,"Marsh, Odile",Heron Press,1987,9781999990817
                %1$s,2,book,Lanterns of the Quillon estuary.,Odile Marsh,Heron Press,1987,9781999990817
                %1$s,3,book,,=Nobody,,1990,
                """.formatted(source));

        browser.open("/ui/imports").choose(file).sees("harbour.csv").seesIn("#activity tbody tr:first-child", "Done");
        browser.click("1 problem")
                .sees("1 problem in harbour.csv", "refused", "=Nobody")
                .isSound();
        String problems = browser.address().replace("/imports/", "/downloads/problems/");
        assertThat(browser.fetch("GET", problems, false))
                .startsWith("200 file,row,cause,raw,place,outcome")
                .contains("=Nobody");

        browser.open("/ui/imports").click("Start a build");
        Wait.until(
                "the build has proposed the pair",
                () -> !catalogue.proposals("source=" + source).isEmpty());
        browser.seesIn("#build", "Pairs compared").isSound();
        browser.open("/ui").sees("Duplicate, certain").isSound();

        browser.open("/ui/queue")
                .type("source", source, Keys.ENTER)
                .sees("Open 1", "Clear the filters")
                .isSound();
        browser.click("Approve all 1")
                .sees("Approve 1 proposal?", "Lanterns of the Quillon")
                .isSound();
        browser.click("Approve 1 proposal")
                .seesIn("article:first-of-type", "1 applied")
                .isSound();
        assertThat(downloadedLanterns()).isEqualTo(1);

        browser.click("Undo all").seesIn("article:first-of-type", "1 undone");
        assertThat(downloadedLanterns()).isEqualTo(2);
        browser.open("/ui").sees("Decisions by day", "approved").isSound();
        assertThat(browser.all(".days rect")).isNotEmpty();
    }

    @Test
    void aFileThatCannotBeReadSaysWhy(@TempDir Path folder) throws IOException {
        browser.open("/ui/imports").choose(Files.createFile(folder.resolve("nothing.csv")));

        browser.seesIn(".notice.bad", "empty");
    }

    private long downloadedLanterns() {
        return browser.fetch("GET", "/ui/downloads/catalogue?format=ris", false)
                .lines()
                .filter(line -> line.startsWith("TI  - Lanterns of the Quillon"))
                .count();
    }
}
