package org.recension.cli.client;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Waits for work on a service: eagerly at first, and less often the longer it takes. */
final class Polling {
    private static final long FIRST_MILLIS = 30;
    private static final long STEP_MILLIS = 5;
    private static final long LONGEST_MILLIS = 1000;

    interface Look<T> {
        T get() throws IOException, InterruptedException;
    }

    private Polling() {}

    static <T> T until(Look<T> look, Predicate<T> finished, Consumer<T> progress)
            throws IOException, InterruptedException {
        for (long pause = FIRST_MILLIS; ; pause = Math.min(LONGEST_MILLIS, pause + STEP_MILLIS)) {
            T state = look.get();
            if (finished.test(state)) {
                return state;
            }
            progress.accept(state);
            Thread.sleep(pause);
        }
    }
}
