package org.recension.bench.scale;

import static org.recension.bench.scale.Table.text;

import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.recension.bench.accuracy.Prediction;
import org.recension.bench.accuracy.Score;
import org.recension.bench.catalogue.GeneratedFile;
import org.recension.bench.catalogue.Generator.Item;
import org.recension.bench.scale.Table.Verdict;
import org.recension.model.decisions.Confidence;

/** Scores the duplicates that the services proposed against the generator's labels, by pairs. */
final class Accuracy {
    private Accuracy() {}

    static void measure(Services services, GeneratedFile file, String peer, Table table)
            throws IOException, InterruptedException {
        Map<UUID, Item> items = file.items();
        var prediction = new Prediction();
        services.addDuplicates(Confidence.CERTAIN, prediction);
        table.row(text("accuracy on %,d, `certain` alone", file.size()), describe(Score.of(items, prediction)));
        services.addDuplicates(Confidence.LIKELY, prediction);
        table.row(
                text("accuracy on %,d, with `likely`", file.size()),
                describe(Score.of(items, prediction)),
                peer,
                "",
                Verdict.NO_TARGET);
        table.row("the same, of its books", describe(Score.of(only(true, items), prediction)));
        table.row("the same, of its papers", describe(Score.of(only(false, items), prediction)));
    }

    static String describe(Score score) {
        return text("precision %.3f, recall %.3f, F1 %.3f", score.precision(), score.recall(), score.f1());
    }

    private static Map<UUID, Item> only(boolean books, Map<UUID, Item> items) {
        return items.entrySet().stream()
                .filter(entry -> entry.getValue().isBook() == books)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
