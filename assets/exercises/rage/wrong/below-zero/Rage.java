// Fails: Defense never goes below 0
import patternkeep.rules.stats.*;

public class Rage implements Modifier {
    @Override
    public void answer(StatQuery query) {
        if (query.stat() == Stat.ATTACK) {
            query.setValue(query.value() + 3);
        } else if (query.stat() == Stat.DEFENSE) {
            query.setValue(query.value() - 1);
        }
    }
}
