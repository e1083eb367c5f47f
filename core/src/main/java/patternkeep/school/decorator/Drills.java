package patternkeep.school.decorator;

import java.util.List;
import java.util.function.IntConsumer;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Damageable;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int PAUSE_TICKS = 30;
    private static final int MOST_WRAPPERS = 8;
    private static final int TRAP_DAMAGE = 20;

    private Drills() {}

    /** The wearer has no real power play, so the health that it loses is what the subclass says. */
    public static void subclass(Yard yard, Creature wearer, int blow, boolean powered, boolean cursed) {
        Knight knight = Barracks.knight(powered, cursed);
        int cost = knight.cost(checked(blow));
        yard.hit(wearer, cost);
        yard.say("A blow of " + blow + " costs a " + knight.getClass().getSimpleName() + " " + cost + ".");
        yard.tick(PAUSE_TICKS);
    }

    /** Each wrapper goes round those before it. Sets {@code reached}, the number of calls that got to the middle. */
    public static void duel(Yard yard, Creature wearer, Creature attacker, int blows, int damage, String... wrappers) {
        Flesh flesh = new Flesh(yard, wearer);
        Damageable outermost = wrap(flesh, List.of(wrappers), thorn -> yard.hit(attacker, thorn));
        for (int i = 0; i < blows && wearer.alive() && attacker.alive(); i++) {
            int wearerBefore = wearer.health();
            int attackerBefore = attacker.health();
            outermost.absorb(checked(damage));
            int returned = attackerBefore - attacker.health();
            String thorns = returned > 0 ? ", and the " + attacker.kind().id() + " " + returned : "";
            yard.say("A blow of " + damage + " costs you " + (wearerBefore - wearer.health()) + thorns + ".");
            yard.tick(PAUSE_TICKS);
        }
        yard.keep("reached", flesh.calls());
    }

    private static Damageable wrap(Damageable middle, List<String> wrappers, IntConsumer hurtAttacker) {
        if (wrappers.size() > MOST_WRAPPERS) {
            throw new IllegalArgumentException("there is room for " + MOST_WRAPPERS + " wrappers");
        }
        Damageable wrapped = middle;
        for (String name : wrappers) {
            wrapped = switch (name) {
                case "curse" -> new Curse(wrapped);
                case "cloak" -> new Cloak(wrapped);
                case "mail" -> new Mail(wrapped);
                case "thorns" -> new Thorns(wrapped, hurtAttacker);
                case "parry" -> new Parry(wrapped);
                default -> throw new IllegalArgumentException("choose curse, cloak, mail, thorns or parry");
            };
        }
        return wrapped;
    }

    /** The difficulty is only printed: the welded trap has nowhere to take it. */
    public static void weldedTrap(Yard yard, Creature victim, String difficulty) {
        spring(yard, victim, difficulty, new WeldedTrap(yard, victim)::spring);
    }

    public static void trap(Yard yard, Creature victim, String difficulty) {
        spring(yard, victim, difficulty, Wiring.trap(difficulty, new Flesh(yard, victim))::spring);
    }

    private static void spring(Yard yard, Creature victim, String difficulty, IntConsumer trap) {
        int before = victim.health();
        trap.accept(TRAP_DAMAGE);
        yard.say("On " + difficulty + ", spikes of " + TRAP_DAMAGE + " cost you " + (before - victim.health()) + ".");
        yard.tick(PAUSE_TICKS);
    }

    private static int checked(int damage) {
        if (damage < 0) {
            throw new IllegalArgumentException("damage cannot be negative: " + damage);
        }
        return damage;
    }
}
