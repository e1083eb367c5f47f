// Fails: Later modifiers still answer
import patternkeep.rules.stats.*;

public class Rage implements Modifier {
    @Override
    public void answer(StatQuery query) {
        if (query.stat() == Stat.ATTACK) {
            query.setValue(query.value() + 3);
            query.skipLaterModifiers();
        } else if (query.stat() == Stat.DEFENSE) {
            query.setValue(Math.max(0, query.value() - 1));
        }
    }
}
