package org.recension.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recension.model.events.Service;

/**
 * The programs of the four services, and how to start them.
 *
 * @param home a clone that has been built, or an unpacked release
 * @param executables a folder of native executables to use instead of the jars
 * @param brief whether the run is too short for the optimising compiler to pay
 */
public record Installation(Path home, Optional<Path> executables, boolean brief) {
    /** The one that this command belongs to. RECENSION_EXECUTABLES may name a folder of native executables. */
    public static Installation current() {
        return new Installation(
                Path.of(System.getProperty("recension.home", ".")).toAbsolutePath(),
                Optional.ofNullable(System.getenv("RECENSION_EXECUTABLES"))
                        .filter(folder -> !folder.isBlank())
                        .map(Path::of),
                false);
    }

    public Installation forBriefRun() {
        return new Installation(home, executables, true);
    }

    public Installation withExecutables(Path folder) {
        return new Installation(home, Optional.of(folder), brief);
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    List<String> command(Service service, String marker) throws IOException {
        String heap = service == Service.CANDIDATE ? "-Xmx2g" : "-Xmx512m";
        if (executables.isPresent()) {
            return List.of(executable(executables.get(), service).toString(), marker, heap);
        }
        Path jar = jar(service);
        var command = new ArrayList<>(List.of(java(), marker, heap));
        command.addAll(ClassArchive.options(jar));
        command.addAll(JavaOptions.of(brief, service == Service.CANDIDATE));
        command.addAll(List.of("-jar", jar.toString()));
        return command;
    }

    private Path jar(Service service) throws IOException {
        String module = service.fullName();
        return Stream.of(
                        home.resolve("lib").resolve(module),
                        home.resolve(module).resolve("target/quarkus-app"))
                .map(folder -> folder.resolve("quarkus-run.jar"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new IOException(module + " is not built in " + home + ". Run scripts/build."));
    }

    private static Path executable(Path folder, Service service) throws IOException {
        String module = service.fullName();
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().contains(module))
                    .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                    .sorted()
                    .findFirst()
                    .orElseThrow(() -> new IOException(folder + " has no executable with " + module + " in its name."))
                    .toAbsolutePath();
        }
    }
}
