package org.recension.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.recension.cli.client.Imports;
import org.recension.formats.CatalogueReader;
import org.recension.formats.ColumnMapping;
import org.recension.formats.Format;
import org.recension.formats.FormatException;
import org.recension.formats.ReadOptions;
import org.recension.model.EntityType;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a command, and how to read them. */
final class InputOptions {
    private enum Names {
        KEEP,
        REGISTER,
        VALIDATE
    }

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "Tables, MARC, RIS, BibTeX, provider JSON and more, plain or gzipped. The format and encoding are found from the content.")
    private List<Path> paths;

    @Option(
            names = "--source",
            paramLabel = "NAME",
            order = 50,
            description =
                    "The source of rows that name none (default: the provider that the format shows, else the file's name).")
    private @Nullable String source;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 51,
            description = "Read the files as this format, such as csv, marc21 or ris.")
    private @Nullable Format format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 52,
            description = "Read the files in this encoding, such as windows-1252 or cp949.")
    private @Nullable String encoding;

    @Option(
            names = "--columns",
            paramLabel = "MAPPING",
            order = 53,
            description = "Which column holds which field, such as title=Titel,year=Jahr.")
    private @Nullable String columns;

    @Option(
            names = "--entity-type",
            paramLabel = "TYPE",
            order = 54,
            description =
                    "What the rows are: record, file, author, publisher, binder or container (default: the content decides).")
    private @Nullable String entityType;

    @Option(
            names = "--names",
            paramLabel = "MODE",
            order = 55,
            description =
                    "For names that are no authority: keep them as text (the default), register them, or validate them and refuse the row.")
    private @Nullable Names names;

    /** Finds a wrong option, or a file that cannot be read at all, before anything is started. */
    List<InputFile> check() throws IOException {
        ReadOptions options;
        try {
            options = ReadOptions.NONE
                    .withSource(source)
                    .withFormat(format)
                    .withEncoding(encoding)
                    .withColumns(columns == null ? null : ColumnMapping.parse(columns))
                    .withEntityType(entityType == null ? null : EntityType.fromString(entityType));
        } catch (IllegalArgumentException e) {
            throw new WrongCall(String.valueOf(e.getMessage()));
        }
        List<InputFile> files = InputFile.of(paths);
        for (InputFile file : files) {
            if (Files.isRegularFile(file.path())) { // A pipe can be read only once.
                try (CatalogueReader reader = CatalogueReader.open(file.path(), options)) {
                    reader.next();
                } catch (FormatException e) {
                    throw new IOException(file.path() + ": " + e.getMessage() + " " + e.resolution(), e);
                }
            }
        }
        return files;
    }

    Imports.Options forImport() {
        return new Imports.Options(
                source,
                format == null ? null : format.label(),
                encoding,
                columns,
                entityType,
                names == null ? null : names.name().toLowerCase(Locale.ROOT));
    }
}
