package org.recension.approval.pages.overview;

import java.util.List;
import org.recension.approval.pages.frame.Fetched;
import org.recension.approval.pages.imports.Build;
import org.recension.approval.pages.imports.Import;
import org.recension.approval.proposals.Counts;
import org.recension.model.decisions.Confidence;
import org.recension.model.display.Words;

/** The most useful thing to do now. */
record NextStep(String heading, String reason, String action, String link) {
    static NextStep of(Counts open, List<Import> imports, Fetched<List<Build>> builds, boolean reviewer) {
        long certain = open.confidence().getOrDefault(Confidence.CERTAIN.label(), 0L);
        List<Build> last = builds.or(List.of());
        if (imports.stream().anyMatch(Import::running) || last.stream().anyMatch(Build::running)) {
            return new NextStep(
                    "The catalogue is being updated", "An import or a build is running.", "Follow it", "/ui/imports");
        }
        boolean built = last.stream()
                .anyMatch(build -> build.status().equals("DONE")
                        && imports.stream().allMatch(file -> file.createdAt().isBefore(build.createdAt())));
        if (builds.failure() == null && !built) {
            return new NextStep(
                    "Look for duplicates",
                    "No build has compared the newest records yet.",
                    "Go to the build",
                    "/ui/imports#build");
        }
        if (certain > 0 && reviewer) {
            return new NextStep(
                    "Approve " + Words.count(certain, "certain proposal"),
                    "The rules are sure of these. You see a sample first, and can undo them all.",
                    "See the sample",
                    "/ui/bulk/new?confidence=certain");
        }
        if (open.total() > 0) {
            return new NextStep(
                    "Review " + Words.count(open.total(), "proposal"),
                    "Each takes one key, and any decision can be taken back.",
                    "Start reviewing",
                    "/ui/review");
        }
        return new NextStep(
                "Everything is settled",
                "No proposal is waiting for a decision.",
                "Download the clean catalogue",
                "/ui/imports#download");
    }
}
