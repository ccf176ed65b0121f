package org.recension.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.recension.formats.input.Input;
import org.recension.formats.reading.Parser;
import org.recension.formats.reading.Sink;

/**
 * Streams the items of a file, plain or gzipped, in their order and in bounded memory. A faulty row gives a problem and
 * the rest are read; a fault of the whole file throws a {@link FormatException}. For one thread.
 */
public final class CatalogueReader implements AutoCloseable {
    private final Input input;
    private final Format format;
    private final Sink sink;
    private final Parser parser;
    private boolean ended;
    private @Nullable FormatException failure;

    private CatalogueReader(Input input, ReadOptions options, String fileName) throws IOException {
        this.input = input;
        format = options.format() == null ? Detection.of(input) : options.format();
        sink = new Sink(options, ReadOptions.sourceOf(fileName));
        parser = Parsers.of(format, input, options, sink);
    }

    public static CatalogueReader open(Path file, ReadOptions options) {
        var input = new Input(file, options.encoding());
        try {
            input.requireContent();
            return new CatalogueReader(
                    input, options, options.fileName() == null ? file.toString() : options.fileName());
        } catch (IOException e) {
            input.close();
            throw FormatException.unreadable(e);
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
    }

    /** The next item, or null at the end. */
    public @Nullable Item next() {
        while (sink.isEmpty() && !ended) {
            try {
                ended = !parser.advance();
            } catch (IOException e) {
                fail(FormatException.unreadable(e));
            } catch (FormatException e) {
                fail(e);
            }
        }
        if (sink.isEmpty() && failure != null) {
            throw failure;
        }
        return sink.poll();
    }

    private void fail(FormatException cause) {
        failure = cause;
        ended = true;
    }

    public Format format() {
        return format;
    }

    /** The encoding's name. Binary MARC has one for each record, so its answer is final only at the end. */
    public String encoding() {
        return input.encodingName();
    }

    /** The columns, or fields of JSON Lines, that went to {@code extra} so far. */
    public List<String> unknownColumns() {
        return sink.unknownColumns();
    }

    /** The share of the file's bytes that has been read, from 0 to 1. */
    public double progress() {
        return ended ? 1 : input.progress();
    }

    @Override
    public void close() {
        input.close();
    }
}
