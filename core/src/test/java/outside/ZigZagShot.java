package outside;

import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Muzzle;
import patternkeep.rules.weapons.Projectile;

/** A fire mode: shoots a little above the aim, and then a little below it. */
public class ZigZagShot implements FireMode {
    private static final Projectile SPARK = new Projectile("spark", 6, 20, 12, 0.4, 0);

    private int degrees = 3;

    @Override
    public void fire(Muzzle muzzle) {
        muzzle.launch(SPARK, degrees);
        degrees = -degrees;
    }
}
