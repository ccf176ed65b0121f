package org.recension.candidate.matching.blocking;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.recension.candidate.matching.features.Features;
import org.recension.candidate.matching.features.Title;
import org.recension.candidate.matching.rules.Context;
import org.recension.candidate.matching.rules.Layer;
import org.recension.candidate.matching.rules.Rules;
import org.recension.candidate.matching.rules.Verdict;
import org.recension.model.Ids;

/** The records that bear one key, while they are compared. */
final class Block {
    /** One author's records of one title are all worth comparing, as a much-printed classic needs. */
    private static final int LARGEST_TITLE_SUB_BLOCK = 400;

    private static final int LARGEST_SUB_BLOCK = 80;

    private final long key;
    private final Key kind;
    private final List<Features> members;
    private final Rules rules;
    private final boolean titlesHaveBlocks;
    private final Crowding crowding;
    private final List<Link> links = new ArrayList<>();
    private long compared;

    Block(long key, Collection<Features> members, Rules rules, boolean titlesHaveBlocks) {
        this.key = key;
        this.kind = Key.kindOf(key);
        this.members = new ArrayList<>(members);
        this.members.sort(Comparator.comparing(Features::id, Ids.ORDER));
        this.rules = rules;
        this.titlesHaveBlocks = titlesHaveBlocks;
        this.crowding = new Crowding(key, this.members);
    }

    BlockResult compare() {
        long offered = Pairs.choose(
                members,
                record -> kind == Key.AUTHOR
                        ? record.authors().first()
                        : record.authors().lead(),
                largestSubBlock(),
                this::compare);
        long all = members.size() * (members.size() - 1L) / 2;
        return new BlockResult(Thinning.of(links), crowding.clashes(), compared, all - offered);
    }

    /** An identifier that so many bear says little, and one author's records meet in other blocks too. */
    private int largestSubBlock() {
        return switch (kind) {
            case TITLE -> LARGEST_TITLE_SUB_BLOCK;
            case IDENTIFIER -> Blocking.LARGEST_WHOLE_BLOCK;
            default -> LARGEST_SUB_BLOCK;
        };
    }

    private void compare(int lower, int higher) {
        Features a = members.get(lower);
        Features b = members.get(higher);
        if (titlesHaveBlocks && belongElsewhere(a.title(), b.title())) {
            return;
        }
        compared++;
        Context context = crowding.context(lower, higher);
        Verdict verdict = rules.compare(a, b, context);
        Layer layer = verdict.layer();
        if (layer != null) {
            links.add(new Link(a.id(), b.id(), layer, verdict.rule(), verdict.strength()));
        }
    }

    /** Records with one title are compared in that title's block, which alone can tell how common it is. */
    private boolean belongElsewhere(Title a, Title b) {
        return switch (kind) {
            case IDENTIFIER -> false;
            case TITLE -> a.key().equals(b.key()) && Key.TITLE.of(a.key(), 0) != key;
            default ->
                a.key().equals(b.key())
                        || a.mainKey().equals(b.mainKey())
                        || a.key().equals(b.mainKey())
                        || a.mainKey().equals(b.key());
        };
    }
}
