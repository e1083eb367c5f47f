package patternkeep.learn.examples.observer;

import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.world;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.effects.Subject;
import patternkeep.script.lesson.DrillContext;

/**
 * A challenge: three subjects, and traps that can subscribe to them. A trap may announce an event on another subject.
 */
final class TrapSubscriptionPuzzle {
    private static final int STEPS = 4;
    private static final int SHIELD_PERCENT = 50;
    private static final int SLING_DAMAGE = 6;
    private static final int THORN_DAMAGE = 8;
    private static final int ROCK_DAMAGE = 15;
    /** A dart can ring the bell, and the bell can shoot a dart. This limit ends that loop. */
    private static final int MAX_DARTS = 12;

    private final Subject<String> steps = new Subject<>();
    private final Subject<String> wounds = new Subject<>();
    private final Subject<String> bell = new Subject<>();
    private final List<String> log = new ArrayList<>();
    private final Set<String> wired = new HashSet<>();
    private final DrillContext drill;
    private final Creature hero;
    private final Creature enemy;
    private final TrapDemoActions corridor;
    private int darts;

    TrapSubscriptionPuzzle(DrillContext drill, Creature hero, Creature enemy) {
        require(hero.id() != enemy.id(), "the walker and the enemy must be two creatures");
        this.drill = drill;
        this.hero = hero;
        this.enemy = enemy;
        this.corridor = new TrapDemoActions(drill, hero);
    }

    void wire(String trap) {
        switch (trap) {
            case "ward" -> steps.subscribe(new TrapObserver(trap, this::raiseShield));
            case "dart" -> steps.subscribe(new TrapObserver(trap, this::shootDart));
            case "sling" -> steps.subscribe(new TrapObserver(trap, () -> strike("arrow", SLING_DAMAGE)));
            case "thorns" -> wounds.subscribe(new TrapObserver(trap, () -> strike("fire", THORN_DAMAGE)));
            case "bell" -> wounds.subscribe(new TrapObserver(trap, this::ring));
            case "rock" -> bell.subscribe(new TrapObserver(trap, () -> strike(trap, ROCK_DAMAGE)));
            case "echo" -> bell.subscribe(new TrapObserver(trap, this::shootDart));
            default -> throw new IllegalArgumentException("no trap is called " + trap);
        }
        require(wired.add(trap), "there is only one " + trap);
    }

    void walk() {
        for (int step = 1; step <= STEPS && hero.alive(); step++) {
            corridor.walkOneTile();
            steps.announce("step");
            drill.print("Step " + step + ": " + (log.isEmpty() ? "nothing" : String.join(", ", log)) + ".");
            log.clear();
            corridor.pause();
        }
    }

    private void raiseShield() {
        if (hero.alive() && hero.chain().shields().isEmpty()) {
            log.add("shield");
            hero.chain().wear(world(drill).newId(), new PercentShield(SHIELD_PERCENT));
        }
    }

    private void shootDart() {
        if (hero.alive() && darts < MAX_DARTS) {
            darts++;
            log.add("dart");
            corridor.shootDart();
            wounds.announce("wound");
        }
    }

    private void ring() {
        log.add("bell");
        bell.announce("ring");
    }

    private void strike(String trap, int damage) {
        log.add(trap);
        drill.hit(enemy, damage);
    }
}
