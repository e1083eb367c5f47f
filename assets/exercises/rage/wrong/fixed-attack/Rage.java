// Fails: Rage starts from the answer of earlier modifiers
import patternkeep.rules.stats.*;

public class Rage implements Modifier {
    @Override
    public void answer(StatQuery query) {
        if (query.stat() == Stat.ATTACK) {
            query.setValue(5);
        } else if (query.stat() == Stat.DEFENSE) {
            query.setValue(Math.max(0, query.value() - 1));
        }
    }
}
