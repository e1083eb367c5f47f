import patternkeep.rules.weapons.*;

public record BothWaysShot(Projectile projectile) implements FireMode {
    @Override
    public void fire(Muzzle muzzle) {
        muzzle.launch(projectile, 0);
        muzzle.launch(projectile, 180);
    }

    @Override
    public int cooldownTicks() {
        return 40;
    }
}
