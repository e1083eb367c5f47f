import patternkeep.rules.stats.*;

public class Rage implements Modifier {
    @Override
    public void answer(StatQuery query) {
        // Find out which stat the query is about, and change its value.
    }
}
