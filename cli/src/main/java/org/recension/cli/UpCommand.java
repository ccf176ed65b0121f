package org.recension.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.recension.cli.stack.DataFolder;
import org.recension.cli.stack.Endpoints;
import org.recension.cli.stack.Installation;
import org.recension.cli.stack.Stack;
import org.recension.cli.stack.Supervisor;
import org.recension.model.events.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "up",
        description = {
            "Start the services on this machine, and print a link that signs you in.",
            "DIR/stack.json then has their addresses and the token."
        })
final class UpCommand implements Callable<Integer> {
    private static final int LAST_FIRST_PORT = 65_532;

    @Mixin
    private DataOption data;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description =
                    "The port of approval and the web pages; validation, candidate and fusion take the next three. 0 picks free ones (default: ${DEFAULT-VALUE}).")
    private int port = 8080;

    @Option(names = "--detach", description = "Return once all is ready, and leave it running.")
    private boolean detach;

    @Option(
            names = "--executables",
            paramLabel = "DIR",
            description = "Run the native executables in this folder instead of the jars (or RECENSION_EXECUTABLES).")
    private @Nullable Path executables;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > LAST_FIRST_PORT) {
            throw new WrongCall("--port must be from 0 to " + LAST_FIRST_PORT + ".");
        }
        Installation installation = executables == null
                ? Installation.current()
                : Installation.current().withExecutables(executables);
        DataFolder folder = data.folder();
        new Terminal().step("Starting the stack on " + folder.root());
        Endpoints endpoints = detach
                ? Supervisor.detach(installation, folder, port)
                : Stack.start(installation, folder, port).endpoints();
        for (Service service : Service.values()) {
            Terminal.result(String.format(Locale.ROOT, "%-11s %s", service.label(), endpoints.url(service)));
        }
        if (detach) {
            invite(endpoints, folder);
        } else {
            Terminal.result("\nSign in: " + endpoints.signInLink() + "\nStop with Ctrl-C.");
            Thread.currentThread().join();
        }
        return Exit.DONE;
    }

    static void invite(Endpoints endpoints, DataFolder folder) {
        Terminal.result("\nSign in: " + endpoints.signInLink() + "\nStop with: " + folder.downCommand());
    }
}
