import patternkeep.rules.weapons.*;

public class BothWaysShot implements FireMode {
    private final Projectile shot;

    public BothWaysShot(Projectile shot) {
        this.shot = shot;
    }

    @Override
    public void fire(Muzzle muzzle) {
        for (int degrees = 180; degrees >= 0; degrees -= 180) {
            muzzle.launch(shot, degrees);
        }
    }

    @Override
    public int cooldownTicks() {
        return 40;
    }
}
