package patternkeep.learn.examples.decorator;

import static patternkeep.learn.examples.DrillSupport.require;

import java.util.List;
import java.util.function.IntConsumer;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.PowerPlay;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill decorator NAME}. */
public final class DecoratorLessonDemos {
    private static final int PAUSE_TICKS = 30;
    private static final int MAX_WRAPPERS = 8;
    private static final int TRAP_DAMAGE = 20;

    private DecoratorLessonDemos() {}

    /** The wearer has no real power play, so the subclass decides how much health it loses. */
    public static void subclass(DrillContext drill, Creature wearer, int damage, boolean powered, boolean cursed) {
        Knight knight = KnightSubclassFactory.create(powered, cursed);
        int cost = knight.cost(requireNotNegative(damage));
        drill.hit(wearer, cost);
        drill.print(
                "A " + knight.getClass().getSimpleName() + " takes a hit of " + damage + ", and loses " + cost + ".");
        drill.tick(PAUSE_TICKS);
    }

    /**
     * Each wrapper wraps those before it. Sets {@code reached}, the number of calls that reached the innermost object.
     */
    public static void duel(
            DrillContext drill, Creature wearer, Creature attacker, int blows, int damage, String... wrappers) {
        UndecoratedHealth health = new UndecoratedHealth(drill, wearer);
        Damageable outermost = wrap(health, List.of(wrappers), thorn -> drill.hit(attacker, thorn));
        for (int i = 0; i < blows && wearer.alive() && attacker.alive(); i++) {
            int wearerBefore = wearer.health();
            int attackerBefore = attacker.health();
            outermost.absorb(requireNotNegative(damage));
            int returned = attackerBefore - attacker.health();
            String thorns = returned > 0 ? ", and the " + attacker.kind().id() + " loses " + returned : "";
            drill.print("A hit of " + damage + ": you lose " + (wearerBefore - wearer.health()) + thorns + ".");
            drill.tick(PAUSE_TICKS);
        }
        drill.setVariable("reached", health.calls());
    }

    private static Damageable wrap(Damageable health, List<String> wrappers, IntConsumer hurtAttacker) {
        require(wrappers.size() <= MAX_WRAPPERS, "there is room for " + MAX_WRAPPERS + " wrappers");
        Damageable wrapped = health;
        for (String name : wrappers) {
            wrapped = switch (name) {
                case "curse" -> new DoubleDamageDecorator(wrapped);
                case "cloak" -> new HalfDamageDecorator(wrapped);
                case "mail" -> new ArmourDecorator(wrapped);
                case "thorns" -> new ThornsDecorator(wrapped, hurtAttacker);
                case "parry" -> new ParryHandler(wrapped);
                default -> throw new IllegalArgumentException("choose curse, cloak, mail, thorns or parry");
            };
        }
        return wrapped;
    }

    /** The difficulty is only printed: the trap has no parameter for it. */
    public static void weldedTrap(DrillContext drill, Creature victim, String difficulty) {
        spring(drill, victim, difficulty, new FixedDecoratorsTrap(drill, victim)::spring);
    }

    public static void trap(DrillContext drill, Creature victim, String difficulty) {
        spring(
                drill,
                victim,
                difficulty,
                DecoratedTrapFactory.create(difficulty, new UndecoratedHealth(drill, victim))::spring);
    }

    /** A trap whose field is set through reflection. */
    public static void annotatedTrap(DrillContext drill, Creature victim) throws ReflectiveOperationException {
        AnnotatedTrap trap = new AnnotatedTrap();
        new FieldInjector(new UndecoratedHealth(drill, victim)).inject(trap);
        int before = victim.health();
        trap.spring(TRAP_DAMAGE);
        drill.print("The trap hits for " + TRAP_DAMAGE + ": you lose " + (before - victim.health()) + ".");
        drill.tick(PAUSE_TICKS);
    }

    /** One hit on a new health of 100. The decorators are named by their classes, the outermost first. */
    public static void nested(DrillContext drill, int damage, String... decorators) {
        require(decorators.length <= MAX_WRAPPERS, "there is room for " + MAX_WRAPPERS + " wrappers");
        Health health = new Health(100);
        Damageable outermost = health;
        for (int i = decorators.length - 1; i >= 0; i--) {
            outermost = switch (decorators[i]) {
                case "PowerPlay" -> new PowerPlay(outermost);
                case "ArmourDecorator" -> new ArmourDecorator(outermost);
                case "HalfDamageDecorator" -> new HalfDamageDecorator(outermost);
                case "DoubleDamageDecorator" -> new DoubleDamageDecorator(outermost);
                default -> throw new IllegalArgumentException("no decorator is called " + decorators[i]);
            };
        }
        outermost.absorb(requireNotNegative(damage));
        drill.print("After a hit of " + damage + ", the health is " + health.points() + ".");
    }

    private static void spring(DrillContext drill, Creature victim, String difficulty, IntConsumer trap) {
        int before = victim.health();
        trap.accept(TRAP_DAMAGE);
        drill.print("On the " + difficulty + " level, the trap hits for " + TRAP_DAMAGE + ": you lose "
                + (before - victim.health()) + ".");
        drill.tick(PAUSE_TICKS);
    }

    private static int requireNotNegative(int damage) {
        require(damage >= 0, "damage cannot be negative: " + damage);
        return damage;
    }
}
