package patternkeep.school.chain;

import patternkeep.rules.creatures.Creature;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private Drills() {}

    /** The wearer has no real shield, so the health that it loses is what the armour lets through. */
    public static void armour(Yard yard, Creature wearer, int damage, int... shields) {
        Armour armour = new Armour();
        for (int percent : shields) {
            armour.wear(percent);
            yard.say("You pick up a shield of " + percent + "%.");
        }
        int left = armour.soften(damage);
        yard.hit(wearer, left);
        yard.say("A blow of " + damage + " costs you " + left + ".");
    }

    /** Real hits, through whatever the target wears. */
    public static void volley(Yard yard, Creature target, int arrows, int damage) {
        int before = target.health();
        int landed = 0;
        for (; landed < arrows && target.alive(); landed++) {
            yard.hit(target, damage);
            yard.tick(12);
        }
        yard.say(landed + " arrows cost you " + (before - target.health()) + ".");
    }
}
