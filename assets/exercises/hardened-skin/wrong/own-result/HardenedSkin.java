// Fails: The skin returns what the component returns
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
        int reduced = Math.max(0, damage - hardness);
        hardness += step;
        inner.absorb(reduced);
        return reduced;
    }
}
