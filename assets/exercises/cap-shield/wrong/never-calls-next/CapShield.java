// Fails: The next shield gets what is passed on
import patternkeep.rules.damage.Shield;

public class CapShield extends Shield {
    private static final int LIMIT = 10;

    @Override
    public int absorb(int damage) {
        int passedOn = Math.min(damage, LIMIT);
        return passedOn;
    }
}
