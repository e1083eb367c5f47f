// Fails: The shield goes on counting
import patternkeep.rules.damage.Shield;

public class ParryShield extends Shield {
    private int hits;

    @Override
    public int absorb(int damage) {
        hits++;
        if (hits == 3) {
            return 0;
        }
        return next().absorb(damage);
    }
}
