// Fails: Every query gets the same answer
import patternkeep.rules.stats.*;

public class Rage implements Modifier {
    private boolean added;

    @Override
    public void answer(StatQuery query) {
        if (query.stat() == Stat.ATTACK && !added) {
            added = true;
            query.setValue(query.value() + 3);
        } else if (query.stat() == Stat.DEFENSE) {
            query.setValue(Math.max(0, query.value() - 1));
        }
    }
}
