// Fails: The first hit reaches the component unchanged
import patternkeep.rules.damage.*;

public class HardenedSkin implements HealthWrapper {
    private final Damageable inner;
    private final int step;
    private int hardness;

    public HardenedSkin(Damageable inner, int step) {
        this.inner = inner;
        this.step = step;
        this.hardness = step;
    }

    @Override
    public int absorb(int damage) {
        int reduced = Math.max(0, damage - hardness);
        hardness += step;
        return inner.absorb(reduced);
    }
}
