import patternkeep.rules.stats.*;

public record Rage() implements Modifier {
    @Override
    public void answer(StatQuery query) {
        long change = switch (query.stat()) {
            case ATTACK -> 3;
            case DEFENSE -> query.value() > 0 ? -1 : 0;
        };
        query.setValue(query.value() + change);
    }
}
