import patternkeep.rules.damage.*;

public class HardenedSkin implements HealthWrapper {
    private final Damageable wrapped;
    private final long perHit;
    private long earlierHits;

    public HardenedSkin(Damageable wrapped, int perHit) {
        this.wrapped = wrapped;
        this.perHit = perHit;
    }

    @Override
    public int absorb(int damage) {
        long left = damage - perHit * earlierHits++;
        return left > 0 ? wrapped.absorb((int) left) : 0;
    }
}
