package org.recension.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.recension.formats.Format;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "recension",
        description = "Finds, reviews and merges duplicates in catalogues of books and papers.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 110,
        versionProvider = Recension.Version.class,
        subcommands = {
            DedupeCommand.class,
            UpCommand.class,
            DownCommand.class,
            StatusCommand.class,
            ImportCommand.class,
            BuildCommand.class,
            MergeCommand.class,
            ExportCommand.class,
            CommandLine.HelpCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:failed", "2:wrong call", "3:done, but some rows were refused"})
public final class Recension {
    private static volatile boolean stopping;

    private Recension() {}

    public static void main(String[] arguments) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stopping = true));
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Recension())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Format.class, Recension::format)
                .registerConverter(LocalDate.class, Recension::date)
                .setParameterExceptionHandler((wrong, arguments) -> {
                    CommandLine command = wrong.getCommandLine();
                    command.getErr().println("recension: " + Terminal.safe(String.valueOf(wrong.getMessage())));
                    if (arguments.length == 0) {
                        command.usage(command.getErr());
                    } else if (!CommandLine.UnmatchedArgumentException.printSuggestions(wrong, command.getErr())) {
                        command.getErr()
                                .println("See " + command.getCommandSpec().qualifiedName() + " --help.");
                    }
                    return Exit.WRONG_CALL;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!stopping) { // After Ctrl-C, whatever was under way fails, and that is no news.
                        command.getErr().println("recension: " + Terminal.safe(explain(failure)));
                        if (!isExpected(failure)) {
                            failure.printStackTrace(command.getErr());
                        }
                    }
                    return failure instanceof WrongCall ? Exit.WRONG_CALL : Exit.FAILED;
                });
    }

    private static Format format(String name) {
        try {
            return Format.fromString(name);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is no date such as 2026-01-31");
        }
    }

    private static boolean isExpected(Exception failure) {
        return failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof WrongCall;
    }

    private static String explain(Throwable failure) {
        if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            return explain(wrapped.getCause());
        } else if (failure instanceof AccessDeniedException denied) {
            return "You have no permission to use " + denied.getFile() + ".";
        } else if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist.";
        } else if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, where a folder is needed.";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Recension " + Recension.class.getPackage().getImplementationVersion()};
        }
    }
}
