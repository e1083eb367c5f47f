// Fails: Hits of every size count, also a hit of 0
import patternkeep.rules.damage.Shield;

public class ParryShield extends Shield {
    private int hits;

    @Override
    public int absorb(int damage) {
        if (damage == 0) {
            return 0;
        }
        hits++;
        if (hits % 3 == 0) {
            return 0;
        }
        return next().absorb(damage);
    }
}
