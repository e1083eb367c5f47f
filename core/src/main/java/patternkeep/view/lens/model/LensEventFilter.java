package patternkeep.view.lens.model;

import java.util.Optional;
import patternkeep.lens.events.EventImportance;
import patternkeep.lens.events.LensEvent;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.PatternStyle;

/** Which events the timeline and the list show. */
public record LensEventFilter(Optional<DesignPattern> pattern, EventImportance minImportance) {
    /** Leaves out the commands, of which there are several a second. */
    public static final LensEventFilter HIGHLIGHTS = new LensEventFilter(Optional.empty(), EventImportance.NOTABLE);

    public static final LensEventFilter EVERYTHING = new LensEventFilter(Optional.empty(), EventImportance.MINOR);

    public static LensEventFilter of(DesignPattern pattern) {
        return new LensEventFilter(Optional.of(pattern), EventImportance.MINOR);
    }

    boolean accepts(LensEvent event) {
        return event.importance().compareTo(minImportance) >= 0
                && pattern.map(event::involves).orElse(true);
    }

    public String title() {
        return pattern.map(one -> PatternStyle.of(one).title())
                .orElse(equals(HIGHLIGHTS) ? "Main events" : "Everything");
    }
}
