import patternkeep.rules.damage.Shield;

public class ParryShield extends Shield {
    @Override
    public int absorb(int damage) {
        // This passes on every hit. Stop every third one.
        return next().absorb(damage);
    }
}
