package patternkeep.learn.examples.decorator;

import java.util.List;
import java.util.function.IntConsumer;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Damageable;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class DecoratorDrills {
    private static final int PAUSE_TICKS = 30;
    private static final int MAX_WRAPPERS = 8;
    private static final int TRAP_DAMAGE = 20;

    private DecoratorDrills() {}

    /** The wearer has no real power play, so the health that it loses is what the subclass says. */
    public static void subclass(DrillContext yard, Creature wearer, int blow, boolean powered, boolean cursed) {
        Knight knight = KnightFactory.create(powered, cursed);
        int cost = knight.cost(requireNotNegative(blow));
        yard.hit(wearer, cost);
        yard.print("A blow of " + blow + " costs a " + knight.getClass().getSimpleName() + " " + cost + ".");
        yard.tick(PAUSE_TICKS);
    }

    /** Each wrapper goes round those before it. Sets {@code reached}, the number of calls that got to the middle. */
    public static void duel(
            DrillContext yard, Creature wearer, Creature attacker, int blows, int damage, String... wrappers) {
        BareHealth health = new BareHealth(yard, wearer);
        Damageable outermost = wrap(health, List.of(wrappers), thorn -> yard.hit(attacker, thorn));
        for (int i = 0; i < blows && wearer.alive() && attacker.alive(); i++) {
            int wearerBefore = wearer.health();
            int attackerBefore = attacker.health();
            outermost.absorb(requireNotNegative(damage));
            int returned = attackerBefore - attacker.health();
            String thorns = returned > 0 ? ", " + attacker.kind().id() + " " + returned : "";
            yard.print("Blow of " + damage + ": you lose " + (wearerBefore - wearer.health()) + thorns + ".");
            yard.tick(PAUSE_TICKS);
        }
        yard.setVariable("reached", health.calls());
    }

    private static Damageable wrap(Damageable middle, List<String> wrappers, IntConsumer hurtAttacker) {
        if (wrappers.size() > MAX_WRAPPERS) {
            throw new IllegalArgumentException("there is room for " + MAX_WRAPPERS + " wrappers");
        }
        Damageable wrapped = middle;
        for (String name : wrappers) {
            wrapped = switch (name) {
                case "curse" -> new CurseDecorator(wrapped);
                case "cloak" -> new CloakDecorator(wrapped);
                case "mail" -> new MailDecorator(wrapped);
                case "thorns" -> new ThornsDecorator(wrapped, hurtAttacker);
                case "parry" -> new ParryHandler(wrapped);
                default -> throw new IllegalArgumentException("choose curse, cloak, mail, thorns or parry");
            };
        }
        return wrapped;
    }

    /** The difficulty is only printed: the welded trap has nowhere to take it. */
    public static void weldedTrap(DrillContext yard, Creature victim, String difficulty) {
        spring(yard, victim, difficulty, new HardWiredTrap(yard, victim)::spring);
    }

    public static void trap(DrillContext yard, Creature victim, String difficulty) {
        spring(yard, victim, difficulty, TrapFactory.create(difficulty, new BareHealth(yard, victim))::spring);
    }

    private static void spring(DrillContext yard, Creature victim, String difficulty, IntConsumer trap) {
        int before = victim.health();
        trap.accept(TRAP_DAMAGE);
        yard.print("On " + difficulty + ", spikes of " + TRAP_DAMAGE + " cost you " + (before - victim.health()) + ".");
        yard.tick(PAUSE_TICKS);
    }

    private static int requireNotNegative(int damage) {
        if (damage < 0) {
            throw new IllegalArgumentException("damage cannot be negative: " + damage);
        }
        return damage;
    }
}
