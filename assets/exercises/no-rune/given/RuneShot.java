import patternkeep.rules.weapons.*;

/** The client. It uses one rune for each shot, with no null checks. */
public class RuneShot implements FireMode {
    private static final int POWER = 5;
    private static final int COOLDOWN_TICKS = 50;

    private final RuneBag bag = new RuneBag();
    private int cooldown = COOLDOWN_TICKS;

    public RuneShot(int fireRunes) {
        for (int i = 0; i < fireRunes; i++) {
            bag.add(new FireRune());
        }
    }

    @Override
    public void fire(Muzzle muzzle) {
        Rune rune = bag.take();
        int power = POWER * rune.powerFactor();
        String look = rune.changeLook("spark");
        Projectile projectile = new Projectile(look, power, 16, 12, 0.3, 0);

        muzzle.launch(projectile, 0);
        for (int angle : rune.extraAngles()) {
            muzzle.launch(projectile, angle);
        }
        cooldown = COOLDOWN_TICKS - rune.ticksSaved();
    }

    @Override
    public int cooldownTicks() {
        return cooldown;
    }
}
