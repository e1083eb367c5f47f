package outside;

import patternkeep.rules.damage.Damageable;
import patternkeep.rules.damage.HealthWrapper;

/** A health wrapper: the first hit that reaches it does nothing. */
public class FirstHitIgnored implements HealthWrapper {
    private final Damageable wrapped;
    private boolean used;

    public FirstHitIgnored(Damageable wrapped) {
        this.wrapped = wrapped;
    }

    @Override
    public int absorb(int damage) {
        if (!used) {
            used = true;
            return 0;
        }
        return wrapped.absorb(damage);
    }
}
