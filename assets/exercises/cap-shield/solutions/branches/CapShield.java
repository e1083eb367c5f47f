import patternkeep.rules.damage.Shield;

public class CapShield extends Shield {
    @Override
    public int absorb(int damage) {
        if (damage > 10) {
            next().absorb(10);
        } else if (damage > 0) {
            next().absorb(damage);
        }
        return 0;
    }
}
