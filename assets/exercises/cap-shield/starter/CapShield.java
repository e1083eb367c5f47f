import patternkeep.rules.damage.Shield;

public class CapShield extends Shield {
    @Override
    public int absorb(int damage) {
        // This passes on the whole hit. Pass on at most 10.
        return next().absorb(damage);
    }
}
