package org.recension.cli.stack;

import java.util.ArrayList;
import java.util.List;

/** How the services' JVMs are set up. Five JVMs share a few cores, so what their compilers and collectors cost counts. */
final class JavaOptions {
    private static final List<String> ALWAYS =
            List.of("-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData", "-Dfile.encoding=UTF-8");

    private static final List<String> QUICK_COMPILER_ONLY =
            List.of("-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=128m");

    /** With less inlining the optimising compiler takes far less time, and its code is hardly slower. */
    private static final List<String> THRIFTY_OPTIMISER =
            List.of("-XX:MaxInlineLevel=6", "-XX:FreqInlineSize=60", "-XX:InlineSmallCode=600");

    private JavaOptions() {}

    /**
     * RECENSION_JAVA_OPTIONS comes last, and so wins.
     *
     * @param builds whether it runs builds, whose batches should die in the young generation and so need a larger one
     */
    static List<String> of(boolean brief, boolean builds) {
        var options = new ArrayList<>(ALWAYS);
        options.add(builds && !brief ? "-XX:NewSize=340m" : "-Xms320m");
        options.addAll(brief ? QUICK_COMPILER_ONLY : THRIFTY_OPTIMISER);
        if (System.getProperty("os.name").equals("Linux")) {
            options.add("-XX:+UseTransparentHugePages");
        }
        String own = System.getenv().getOrDefault("RECENSION_JAVA_OPTIONS", "").strip();
        if (!own.isEmpty()) {
            options.addAll(List.of(own.split("\\s+")));
        }
        return options;
    }
}
