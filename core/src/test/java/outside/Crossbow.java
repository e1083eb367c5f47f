package outside;

import java.util.List;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.SingleShot;

/** A weapon: one slow, strong bolt, or a quick and weak one. */
public class Crossbow extends PlainWeapon {
    @Override
    public List<FireMode> modes() {
        Projectile heavy = new Projectile("arrow", 10 + upgrades().extraPower(), 30, 20, 0.2, 0);
        Projectile light = new Projectile("arrow", 3 + upgrades().extraPower(), 30, 12, 0.2, 0);
        return List.of(
                new SingleShot("bolt", heavy, upgrades().cooldown(50)),
                new SingleShot("quick", light, upgrades().cooldown(15)));
    }

    @Override
    public String look() {
        return "shotgun";
    }
}
