// Fails: A large hit is cut to 10
import patternkeep.rules.damage.Shield;

public class CapShield extends Shield {
    private static final int LIMIT = 10;

    @Override
    public int absorb(int damage) {
        return Math.min(next().absorb(damage), LIMIT);
    }
}
