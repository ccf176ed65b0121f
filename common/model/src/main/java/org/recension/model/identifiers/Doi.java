package org.recension.model.identifiers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a DOI in a link, a "doi:" note or a BibTeX field. */
public final class Doi {
    private static final Pattern DOI = Pattern.compile("(?<!\\d)10\\.\\d{4,9}(?:\\.\\d+)*+/\\S+");
    private static final Pattern PERCENT_ESCAPE = Pattern.compile("%\\p{XDigit}{2}");
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final String SAFE_IN_PATH = "-._~/():;,=@!$&'*+";

    private Doi() {}

    /** The bare DOI in lower case. */
    public static Optional<String> normalise(String raw) {
        Matcher found = DOI.matcher(unescaped(raw).toLowerCase(Locale.ROOT));
        if (!found.find()) {
            return Optional.empty();
        }
        String doi = found.group();
        int end = doi.length();
        int unopened = count(doi, ')') - count(doi, '(');
        while (".,;\"".indexOf(doi.charAt(end - 1)) >= 0 || (doi.charAt(end - 1) == ')' && unopened-- > 0)) {
            end--;
        }
        return end > doi.indexOf('/') + 1 ? Optional.of(doi.substring(0, end)) : Optional.empty();
    }

    /** The resolver's link to a normalised DOI. */
    public static String link(String doi) {
        var link = new StringBuilder("https://doi.org/");
        for (byte b : doi.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || SAFE_IN_PATH.indexOf(b) >= 0)) {
                link.append((char) b);
            } else {
                link.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return link.toString();
    }

    private static String unescaped(String raw) {
        String text = raw.replace("\\", "")
                .replace("{", "")
                .replace("}", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
        if (!PERCENT_ESCAPE.matcher(text).find()) {
            return text;
        }
        return URLDecoder.decode(STRAY_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B"), UTF_8);
    }

    private static int count(String text, char wanted) {
        return (int) text.chars().filter(c -> c == wanted).count();
    }
}
