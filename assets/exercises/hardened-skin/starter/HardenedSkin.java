import patternkeep.rules.damage.*;

public class HardenedSkin implements HealthWrapper {
    public HardenedSkin(Damageable inner, int step) {
        // Keep what you need later.
    }

    @Override
    public int absorb(int damage) {
        // No hit reaches the health yet. Reduce the hit, and pass it on.
        return 0;
    }
}
