package patternkeep.view.lens;

import java.util.Optional;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.lens.marks.Importance;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.view.art.Emblem;

/** Which marks the timeline and the list show. */
record Filter(Optional<DesignPattern> pattern, Importance least) {
    /** Without the orders, of which there are several a second. */
    static final Filter HIGHLIGHTS = new Filter(Optional.empty(), Importance.NOTABLE);

    static final Filter EVERYTHING = new Filter(Optional.empty(), Importance.MINOR);

    static Filter of(DesignPattern pattern) {
        return new Filter(Optional.of(pattern), Importance.MINOR);
    }

    boolean passes(Mark mark) {
        return mark.importance().compareTo(least) >= 0
                && pattern.map(mark::involves).orElse(true);
    }

    String title() {
        return pattern.map(one -> Emblem.of(one).title()).orElse(equals(HIGHLIGHTS) ? "Highlights" : "Everything");
    }
}
