package org.recension.bench.scale;

import static org.recension.bench.scale.Table.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.recension.bench.scale.Table.Verdict;
import org.recension.model.events.Service;

/**
 * A service exits when its heap runs out, so it has kept to its limit if its first process still lives. The limit is read
 * from that process's arguments, and its peak resident memory from Linux's {@code /proc}.
 */
record Memory(Services services, Table table) {
    private static final long GIGABYTE = 1_000_000_000;

    void afterImport(long fileBytes) throws IOException {
        var figures = new ArrayList<String>();
        for (Service service : Service.values()) {
            figures.add(service.label() + ": " + describe(service));
        }
        table.row(
                text("import of a file of %.2f GB", (double) fileBytes / GIGABYTE),
                String.join("; ", figures),
                "",
                "1 GB within a 512 MiB heap",
                Verdict.of(Arrays.stream(Service.values()).allMatch(this::keptToTarget), fileBytes >= GIGABYTE));
    }

    void atEnd(boolean atFullSize) throws IOException {
        for (Service service : Service.values()) {
            table.row(
                    "heap of " + service.fullName(),
                    describe(service),
                    "",
                    service == Service.CANDIDATE ? "2 GiB" : "512 MiB",
                    Verdict.of(keptToTarget(service), atFullSize));
        }
    }

    private boolean keptToTarget(Service service) {
        return limit(service).equals(Optional.of(service == Service.CANDIDATE ? "-Xmx2g" : "-Xmx512m"));
    }

    private Optional<String> limit(Service service) {
        return ProcessHandle.of(services.firstPid(service))
                .flatMap(process -> process.info().arguments())
                .flatMap(arguments -> Arrays.stream(arguments)
                        .filter(argument -> argument.startsWith("-Xmx"))
                        .reduce((earlier, later) -> later));
    }

    private String describe(Service service) throws IOException {
        Optional<String> limit = limit(service);
        Path status = Path.of("/proc", Long.toString(services.firstPid(service)), "status");
        if (limit.isEmpty() || !Files.exists(status)) {
            return limit.orElse("its process ended");
        }
        long kibibytes = Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
        return text("`%s`, at most %,d MiB resident", limit.get(), kibibytes / 1024);
    }
}
