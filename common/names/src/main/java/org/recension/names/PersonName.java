package org.recension.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A person's name on a record, in any order or style, parsed once so that it is cheap to compare. Immutable. */
public final class PersonName {
    private final Parsed parsed;
    private final Form form;
    private final String key;
    private final boolean placeholder;

    private PersonName(Parsed parsed, boolean placeholder) {
        this.parsed = parsed;
        this.form = parsed.forms().get(0);
        this.placeholder = placeholder;
        this.key = Script.isCjk(form.letters()) ? form.letters() : sortedWords(form);
    }

    public static PersonName parse(String text) {
        Parsed parsed = PersonParser.parse(text);
        return new PersonName(parsed, parsed.key().isEmpty() || Lexicon.isPlaceholder(text));
    }

    /** The last word of what seems to be the surname, folded; a whole Chinese, Japanese or Korean name; or empty. */
    public String surname() {
        if (Script.isCjk(key)) {
            return key;
        }
        String surname = "";
        for (Word word : form.words()) {
            if (word.role() == Role.SURNAME || word.role() == Role.DISTINCTIVE) {
                surname = word.text();
            }
        }
        return surname;
    }

    /** The folded names, without initials, titles or particles. */
    public List<String> words() {
        return form.words().stream()
                .filter(word -> word.role().identifies() && !word.isInitial())
                .map(Word::text)
                .toList();
    }

    /** Equal for names with the same words and initials, in any order. */
    public String key() {
        return key;
    }

    public boolean isPlaceholder() {
        return placeholder;
    }

    /** Symmetric. */
    public Likeness compare(PersonName other) {
        if (placeholder || other.placeholder) {
            return Likeness.UNKNOWN;
        }
        boolean same = key.equals(other.key) || parsed.key().equals(other.parsed.key());
        Likeness likeness = same ? Likeness.SAME : Likenesses.of(parsed, other.parsed);
        boolean namesakes =
                parsed.conflictsInGeneration(other.parsed) || parsed.life().conflictsWith(other.parsed.life());
        return likeness.agrees() && namesakes ? Likeness.PARTLY : likeness;
    }

    @Override
    public String toString() {
        return key;
    }

    private static String sortedWords(Form form) {
        var words = new ArrayList<String>(form.words().size());
        for (Word word : form.words()) {
            if (word.role().identifies()) {
                words.add(word.text());
            }
        }
        Collections.sort(words);
        return String.join(" ", words);
    }
}
