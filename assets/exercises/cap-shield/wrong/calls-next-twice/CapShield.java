// Fails: A large hit is cut to 10
import patternkeep.rules.damage.Shield;

public class CapShield extends Shield {
    private static final int LIMIT = 10;

    @Override
    public int absorb(int damage) {
        int passedOn = Math.min(damage, LIMIT);
        if (damage > LIMIT) {
            next().absorb(LIMIT);
        }
        return next().absorb(passedOn);
    }
}
