import patternkeep.rules.weapons.*;

public class BothWaysShot implements FireMode {
    public BothWaysShot(Projectile projectile) {
        // Keep what fire needs.
    }

    @Override
    public void fire(Muzzle muzzle) {
        // Launch the projectile forwards and backwards.
    }

    @Override
    public int cooldownTicks() {
        // Return the wait after a shot.
        return 0;
    }
}
