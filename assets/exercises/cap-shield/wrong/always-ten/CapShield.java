// Fails: A hit of 10 or less is passed on unchanged
import patternkeep.rules.damage.Shield;

public class CapShield extends Shield {
    private static final int LIMIT = 10;

    @Override
    public int absorb(int damage) {
        int passedOn = LIMIT;
        return next().absorb(passedOn);
    }
}
