package outside;

import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.Stat;
import patternkeep.rules.stats.StatQuery;

/** A modifier: adds 1 to the attack. */
public class Sharp implements Modifier {
    @Override
    public void answer(StatQuery query) {
        if (query.stat() == Stat.ATTACK) {
            query.setValue(query.value() + 1);
        }
    }
}
