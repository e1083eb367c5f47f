import java.util.List;
import patternkeep.rules.weapons.*;

/** Fires a heavy shot forwards, and then sparks to both sides. */
public class MixedShot implements FireMode {
    private static final Projectile HEAVY =
            new Projectile("blast", 10, 14, 12, 0.3, 0);
    private static final Projectile SPARK =
            new Projectile("spark", 5, 14, 12, 0.3, 0);

    private final FireMode cycle = new CycleShot(List.of(
            new SingleShot("heavy", HEAVY, 50), new BothWaysShot(SPARK)));

    @Override
    public void fire(Muzzle muzzle) {
        cycle.fire(muzzle);
    }

    @Override
    public int cooldownTicks() {
        return cycle.cooldownTicks();
    }
}
