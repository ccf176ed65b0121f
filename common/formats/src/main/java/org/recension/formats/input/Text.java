package org.recension.formats.input;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.recension.formats.FormatException;

/**
 * A file's characters, one by one or by lines. Every kind of line end reads as one {@code \n}, and a byte-order mark at
 * the start of a line, as joined files have them, is dropped.
 */
public final class Text {
    /** A line so far past the limit is not worth reading to its end. */
    private static final long HOPELESS = 16L * Limits.RECORD;

    private static final char DOS_END_OF_FILE = 0x1a;

    private final Reader in;
    private final char[] buffer = new char[16 << 10];
    private int position;
    private int end;
    private char previous = '\n';
    private long lineNumber = 1;
    private boolean lineEnded = true;

    public Text(Reader in) {
        this.in = in;
    }

    /** The number of the line that the next character is on. */
    public long lineNumber() {
        return lineNumber;
    }

    /** The next character without taking it, or -1 at the end. */
    public int peek() throws IOException {
        return position < end || fill() ? buffer[position] : -1;
    }

    public int read() throws IOException {
        int next = peek();
        if (next >= 0) {
            position++;
            lineNumber += next == '\n' ? 1 : 0;
        }
        return next;
    }

    /** The next line without its end, or null. One that is past {@link Limits#RECORD} is cut just past that length. */
    public @Nullable String line() throws IOException {
        StringBuilder line = null;
        long length = 0;
        while (position < end || fill()) {
            int start = position;
            int stop = start;
            while (stop < end && buffer[stop] != '\n') {
                stop++;
            }
            lineEnded = stop < end;
            position = lineEnded ? stop + 1 : stop;
            lineNumber += lineEnded ? 1 : 0;
            if (lineEnded && line == null) {
                return new String(buffer, start, stop - start);
            }
            line = line == null ? new StringBuilder() : line;
            if (length <= Limits.RECORD) {
                line.append(buffer, start, stop - start);
            }
            length += stop - start;
            if (length > HOPELESS) {
                throw FormatException.pastLimit("line " + lineNumber + " is longer than 256 MiB");
            }
            if (lineEnded) {
                break;
            }
        }
        return line == null ? null : line.toString();
    }

    /** Whether the last line read had a line end, which the last line of a truncated file has not. */
    public boolean lineEnded() {
        return lineEnded;
    }

    private boolean fill() throws IOException {
        position = 0;
        end = 0;
        while (end == 0) {
            int read = in.read(buffer);
            if (read < 0) {
                return false;
            }
            int kept = previous == '\r' ? 0 : plainLength(read);
            char last = kept == 0 ? previous : buffer[kept - 1];
            for (int i = kept; i < read; i++) {
                char c = buffer[i];
                if (isMark(c) && (last == '\n' || last == '\r')) {
                    continue;
                }
                if (c != '\n' || last != '\r') {
                    buffer[kept++] = c == '\r' ? '\n' : c;
                }
                last = c;
            }
            previous = last;
            end = kept;
        }
        return true;
    }

    /** How many of the buffer's first characters surely stay as they are. In most files that is all. */
    private int plainLength(int read) {
        int length = 0;
        while (length < read && buffer[length] != '\r' && !isMark(buffer[length])) {
            length++;
        }
        return length;
    }

    private static boolean isMark(char c) {
        return c == 0xfeff || c == DOS_END_OF_FILE;
    }
}
