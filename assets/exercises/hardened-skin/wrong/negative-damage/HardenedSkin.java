// Fails: The damage never goes below 0
import patternkeep.rules.damage.*;

public class HardenedSkin implements HealthWrapper {
    private final Damageable inner;
    private final int step;
    private int hardness;

    public HardenedSkin(Damageable inner, int step) {
        this.inner = inner;
        this.step = step;
    }

    @Override
    public int absorb(int damage) {
        int reduced = damage - hardness;
        hardness += step;
        return inner.absorb(reduced);
    }
}
