package org.recension.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.recension.cli.stack.Endpoints;
import org.recension.embedded.Folders;
import org.recension.model.Json;
import org.recension.system.harness.Catalogue;
import org.recension.system.harness.Papers;
import org.recension.system.harness.Program;
import org.recension.system.harness.Wait;
import org.recension.system.harness.Workspace;

/** A stack that stays up, run from the unpacked tarball, through a link and from another folder. */
class StackTest {
    private static Path folder;
    private static Path release;

    @BeforeAll
    static void installAndStart() throws Exception {
        folder = Workspace.folder("stack");
        release = Workspace.folder("un packed");
        try (Stream<Path> built = Files.list(Workspace.HOME.resolve("distribution/target"))) {
            Path tarball = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
            Program.start(release, Map.of(), "tar", "--strip-components=1", "-xzf", tarball)
                    .exitsWith(0);
        }
        Files.createSymbolicLink(folder.resolve("linked"), release.resolve("recension"));
        assertThat(recension("up", "--port", 0, "--detach").exitsWith(0).out())
                .contains("/sign-in#token=" + endpoints().token());
    }

    @AfterAll
    static void stop() throws Exception {
        assertThat(recension("down").exitsWith(0).out()).contains("Stopped");
        assertThat(Processes.under(folder)).isEmpty();
        assertThat(recension("status").exitsWith(1).out()).contains("No stack is running");
        Folders.deleteTree(release);
    }

    @Test
    void itsSecretsAreInAPrivateFileAndInNoCommandLine() throws Exception {
        assertThat(Files.getPosixFilePermissions(folder.resolve("catalogue/stack.json")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Processes.under(folder))
                .hasSizeGreaterThanOrEqualTo(6)
                .noneMatch(command -> command.matches(".*\\p{XDigit}{48}.*"));
        assertThat(recension("status").exitsWith(0).out()).contains(endpoints().fusion());
    }

    @Test
    void aSecondStartOrATakenPortIsRefusedInWords() throws Exception {
        assertThat(recension("up", "--port", 0).exitsWith(1).err()).contains("already running", "./linked down");
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(recension("up", "--data", "other", "--port", taken.getLocalPort(), "--detach")
                            .exitsWith(1)
                            .err())
                    .contains("Port " + taken.getLocalPort() + " is taken");
        }
    }

    @Test
    void theStepsOfTheJobCanBeRunOneByOne() throws Exception {
        Files.writeString(folder.resolve("steps.jsonl"), Papers.copies(1, "p", "q") + Papers.copies(2, "r"));
        Files.writeString(folder.resolve("requests.jsonl"), """
                {"entity_type":"record","primary_id":"steps:r","duplicate_ids":["steps:p"]}
                {"entity_type":"record","primary_id":"steps:r","duplicate_ids":["steps:none"]}
                """);
        assertThat(recension("import", "steps.jsonl", "--source", "steps")
                        .exitsWith(0)
                        .out())
                .contains("3 created");
        assertThat(recension("build", "--rules", "v1").exitsWith(0).out()).contains("with rules v1");
        assertThat(recension("merge", "requests.jsonl", "--approve")
                        .exitsWith(3)
                        .out()
                        .lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("proposal_id"),
                        second -> assertThat(second).contains("steps:none"));

        Map<String, String> deployed = Map.of(
                "RECENSION_FUSION_URL",
                endpoints().fusion(),
                "RECENSION_TOKEN",
                endpoints().token());
        assertThat(Program.start(folder, deployed, "./linked", "export")
                        .exitsWith(0)
                        .out()
                        .lines()
                        .filter(line -> line.contains("\"steps\"")))
                .hasSize(2)
                .anyMatch(line -> line.contains("seen_as_r") && line.contains("seen_as_p"));
    }

    @Test
    void afterTheWholeStackIsKilledNothingAcknowledgedIsLost() throws Exception {
        var before = new Catalogue(endpoints());
        before.importText("source=decided", Papers.catalogue(3, 300));
        before.build();
        String running = before.validation()
                .upload("/imports?source=cut", Papers.catalogue(4, 9000).getBytes(StandardCharsets.UTF_8))
                .id();
        assertThat(before.approval()
                        .post("/proposals/approve", "{\"source\":\"decided\"}")
                        .json()
                        .path("count")
                        .asInt())
                .isEqualTo(100);

        ProcessHandle supervisor =
                ProcessHandle.of(endpoints().pids().get(Endpoints.SUPERVISOR)).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(supervisor), supervisor.descendants()).toList();
        all.stream()
                .filter(process -> process.pid() != before.endpoints().pids().get("candidate"))
                .forEach(ProcessHandle::destroyForcibly);
        Wait.until(
                "all but one service have ended",
                () -> all.stream().filter(Wait::isRunning).count() == 1);
        recension("status").exitsWith(1);
        recension("up", "--port", 0, "--detach").exitsWith(0);

        assertThat(all).as("what the crash left").noneMatch(Wait::isRunning);
        var after = new Catalogue(endpoints());
        Wait.until(
                "the import has resumed",
                () -> after.validation()
                        .get("/imports/" + running)
                        .json()
                        .path("status")
                        .asText(),
                "DONE"::equals);
        after.settle();
        assertThat(after.proposals("source=decided&status=APPLIED")).hasSize(100);
        List<String> golden = after.export().lines().toList();
        assertThat(golden.stream().filter(line -> line.contains("\"decided\""))).hasSize(300);
        assertThat(golden.stream().filter(line -> line.contains("\"cut\""))).hasSize(12_000);
    }

    private static Program recension(Object... arguments) throws Exception {
        return Program.start(
                folder,
                Map.of("RECENSION_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1"),
                Stream.concat(Stream.of("./linked"), Stream.of(arguments)).toArray());
    }

    private static Endpoints endpoints() throws Exception {
        return Json.read(Files.readString(folder.resolve("catalogue/stack.json")), Endpoints.class);
    }
}
