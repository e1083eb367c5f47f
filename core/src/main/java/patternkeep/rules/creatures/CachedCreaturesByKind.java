package patternkeep.rules.creatures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists the creatures of some kinds. A roster only grows, so each call checks only the new creatures. */
public final class CachedCreaturesByKind {
    private final Predicate<CreatureKind> wanted;
    private final List<Creature> found = new ArrayList<>();
    private final List<Creature> view = Collections.unmodifiableList(found);
    private @Nullable CreatureRoster roster;
    private int checkedCount;

    public CachedCreaturesByKind(Predicate<CreatureKind> wanted) {
        this.wanted = wanted;
    }

    /** Dead or alive, in the roster's order. The list is valid until the next call. */
    public List<Creature> creaturesIn(CreatureRoster current) {
        if (!current.equals(roster)) {
            roster = current;
            checkedCount = 0;
            found.clear();
        }
        while (checkedCount < current.all().size()) {
            Creature creature = current.all().get(checkedCount++);
            if (wanted.test(creature.kind())) {
                found.add(creature);
            }
        }
        return view;
    }
}
