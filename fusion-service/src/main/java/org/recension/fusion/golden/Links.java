package org.recension.fusion.golden;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.recension.model.CatalogueRecord;
import org.recension.model.identifiers.Doi;
import org.recension.model.identifiers.Scheme;

/** A record's links: its DOIs first, and then its URLs. A DOI link counts once, however it is spelt. */
record Links(List<String> all) {

    private static final Pattern RESOLVER =
            Pattern.compile("https?://(?:dx\\.|www\\.)?doi\\.org/", Pattern.CASE_INSENSITIVE);

    static Links of(CatalogueRecord record) {
        var links = new LinkedHashSet<String>();
        record.identifiers().normalised(Scheme.DOI).forEach(doi -> links.add(Doi.link(doi)));
        var others = new ArrayList<String>();
        for (String url : record.urls()) {
            String doi = RESOLVER.matcher(url).lookingAt()
                    ? Scheme.DOI.normalise(url).orElse(null)
                    : null;
            if (doi != null) {
                links.add(Doi.link(doi));
            } else if (!url.isBlank()) {
                others.add(url);
            }
        }
        links.addAll(others);
        return new Links(List.copyOf(links));
    }

    @Nullable
    String url() {
        return all.isEmpty() ? null : all.get(0);
    }

    List<String> related() {
        return all.isEmpty() ? all : all.subList(1, all.size());
    }

    boolean has(String link) {
        return all.contains(link);
    }

    Links ledBy(String link) {
        var links = new LinkedHashSet<>(List.of(link));
        links.addAll(all);
        return new Links(List.copyOf(links));
    }
}
