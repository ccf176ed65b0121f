package org.recension.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.recension.model.identifiers.Scheme;

/** Builds a {@link CatalogueRecord} field by field. */
public final class RecordBuilder {
    private @Nullable String source;
    private @Nullable String sourceId;
    private @Nullable String type;
    private @Nullable String title;
    private @Nullable String subtitle;
    private List<Contributor> contributors = new ArrayList<>();
    private @Nullable String publisher;
    private @Nullable Long publisherId;
    private @Nullable String container;
    private @Nullable Long containerId;
    private @Nullable String binder;
    private @Nullable Long binderId;
    private @Nullable Integer year;
    private @Nullable String volume;
    private @Nullable String issue;
    private @Nullable String pages;
    private @Nullable String edition;
    private @Nullable String series;
    private @Nullable String seriesVolume;
    private @Nullable String language;
    private @Nullable String format;
    private @Nullable String abstractText;
    private Identifiers identifiers = Identifiers.NONE;
    private @Nullable Long citedByCount;
    private List<String> urls = new ArrayList<>();
    private Map<String, JsonNode> extra = new HashMap<>();

    RecordBuilder() {}

    public RecordBuilder source(@Nullable String value) {
        source = value;
        return this;
    }

    public RecordBuilder sourceId(@Nullable String value) {
        sourceId = value;
        return this;
    }

    public RecordBuilder type(@Nullable String value) {
        type = value;
        return this;
    }

    public RecordBuilder title(@Nullable String value) {
        title = value;
        return this;
    }

    public RecordBuilder subtitle(@Nullable String value) {
        subtitle = value;
        return this;
    }

    public RecordBuilder contributors(List<Contributor> value) {
        contributors = new ArrayList<>(value);
        return this;
    }

    public RecordBuilder publisher(@Nullable String value) {
        publisher = value;
        return this;
    }

    public RecordBuilder publisherId(@Nullable Long value) {
        publisherId = value;
        return this;
    }

    public RecordBuilder container(@Nullable String value) {
        container = value;
        return this;
    }

    public RecordBuilder containerId(@Nullable Long value) {
        containerId = value;
        return this;
    }

    public RecordBuilder binder(@Nullable String value) {
        binder = value;
        return this;
    }

    public RecordBuilder binderId(@Nullable Long value) {
        binderId = value;
        return this;
    }

    public RecordBuilder year(@Nullable Integer value) {
        year = value;
        return this;
    }

    public RecordBuilder volume(@Nullable String value) {
        volume = value;
        return this;
    }

    public RecordBuilder issue(@Nullable String value) {
        issue = value;
        return this;
    }

    public RecordBuilder pages(@Nullable String value) {
        pages = value;
        return this;
    }

    public RecordBuilder edition(@Nullable String value) {
        edition = value;
        return this;
    }

    public RecordBuilder series(@Nullable String value) {
        series = value;
        return this;
    }

    public RecordBuilder seriesVolume(@Nullable String value) {
        seriesVolume = value;
        return this;
    }

    public RecordBuilder language(@Nullable String value) {
        language = value;
        return this;
    }

    public RecordBuilder format(@Nullable String value) {
        format = value;
        return this;
    }

    public RecordBuilder abstractText(@Nullable String value) {
        abstractText = value;
        return this;
    }

    public RecordBuilder identifiers(Identifiers value) {
        identifiers = value;
        return this;
    }

    public RecordBuilder citedByCount(@Nullable Long value) {
        citedByCount = value;
        return this;
    }

    public RecordBuilder urls(List<String> value) {
        urls = new ArrayList<>(value);
        return this;
    }

    public RecordBuilder extra(Map<String, JsonNode> value) {
        extra = new HashMap<>(value);
        return this;
    }

    public RecordBuilder addContributor(Contributor contributor) {
        contributors.add(contributor);
        return this;
    }

    public RecordBuilder addIdentifier(Scheme scheme, @Nullable String value) {
        return identifiers(identifiers.with(scheme, value));
    }

    public RecordBuilder putExtra(String key, JsonNode value) {
        extra.put(key, value);
        return this;
    }

    public CatalogueRecord build() {
        return new CatalogueRecord(
                source,
                sourceId,
                type,
                title,
                subtitle,
                contributors,
                publisher,
                publisherId,
                container,
                containerId,
                binder,
                binderId,
                year,
                volume,
                issue,
                pages,
                edition,
                series,
                seriesVolume,
                language,
                format,
                abstractText,
                identifiers,
                citedByCount,
                urls,
                extra);
    }
}
