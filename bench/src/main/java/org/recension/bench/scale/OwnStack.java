package org.recension.bench.scale;

import java.util.stream.Stream;

/** Keeps a benchmark from filling a database or broker that the environment names. */
public final class OwnStack {
    private OwnStack() {}

    /** Says why on standard error, if the answer is no. */
    public static boolean canStart() {
        if (Stream.of("RECENSION_DB_URL", "RECENSION_AMQP_URL").anyMatch(System.getenv()::containsKey)) {
            System.err.println("This fills its own embedded stack. Unset RECENSION_DB_URL and RECENSION_AMQP_URL.");
            return false;
        }
        return true;
    }
}
