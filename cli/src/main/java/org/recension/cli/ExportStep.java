package org.recension.cli;

import static org.recension.model.events.Service.FUSION;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import org.recension.cli.client.Api;
import org.recension.formats.Format;

/** Streams an export from fusion-service. */
final class ExportStep {
    static final String FORMATS_HELP = "jsonl, csv, tsv, ris, bibtex, csl-json, marc21 or marcxml";

    private ExportStep() {}

    static Format writable(Format format) {
        format.objectionToWriting().ifPresent(objection -> {
            throw new WrongCall(objection);
        });
        return format;
    }

    static String path(Format format) {
        return Api.with("/export", "format", format.label());
    }

    static HttpHeaders copy(Api api, String path, OutputStream out) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = api.download(FUSION, path);
        try (InputStream body = response.body()) {
            body.transferTo(out);
        } catch (IOException e) {
            throw new IOException("The export broke off: " + e.getMessage(), e);
        }
        return response.headers();
    }
}
