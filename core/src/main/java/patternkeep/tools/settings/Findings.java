package patternkeep.tools.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patternkeep.tools.text.BadInput;

/** What is wrong with a file, and whether a save would lose any of it. */
final class Findings {
    static final int MOST_SHOWN = 10;

    private final List<BadInput> all = new ArrayList<>();
    private boolean lossy;

    /** Something that a save will leave out. */
    void drop(BadInput fault) {
        lossy = true;
        all.add(fault);
    }

    /** Something that looks like a slip, but that a save keeps. */
    void doubt(BadInput doubt) {
        all.add(doubt);
    }

    boolean lossy() {
        return lossy;
    }

    /** The first few, from the top of the file down, and a count of the rest. */
    List<String> lines() {
        List<BadInput> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingInt(fault -> fault.place().line()));
        if (sorted.size() > MOST_SHOWN) {
            int more = sorted.size() - MOST_SHOWN;
            BadInput rest = new BadInput(sorted.get(MOST_SHOWN).place(), more + " more not shown, from here on");
            sorted.subList(MOST_SHOWN, sorted.size()).clear();
            sorted.add(rest);
        }
        return sorted.stream().map(BadInput::getMessage).toList();
    }
}
