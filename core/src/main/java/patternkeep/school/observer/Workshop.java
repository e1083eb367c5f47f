package patternkeep.school.observer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.effects.Subject;
import patternkeep.tools.console.Yard;

/** Three subjects, and the traps that can be wired to them. A trap's effect may be news on another subject. */
final class Workshop {
    private static final int STEPS = 4;
    private static final Percent WARD = new Percent(50);
    private static final int SLING_DAMAGE = 6;
    private static final int THORN_DAMAGE = 8;
    private static final int ROCK_DAMAGE = 15;
    /** A dart that hears the bell can feed itself for ever, so the darts must run out. */
    private static final int QUIVER = 12;

    private final Subject<String> steps = new Subject<>();
    private final Subject<String> wounds = new Subject<>();
    private final Subject<String> bell = new Subject<>();
    private final List<String> log = new ArrayList<>();
    private final Set<String> wired = new HashSet<>();
    private final Yard yard;
    private final Creature hero;
    private final Creature foe;
    private final Hall hall;
    private int darts;

    Workshop(Yard yard, Creature hero, Creature foe) {
        if (hero.id() == foe.id()) {
            throw new IllegalArgumentException("the walker and the foe must be two creatures");
        }
        this.yard = yard;
        this.hero = hero;
        this.foe = foe;
        this.hall = new Hall(yard, hero);
    }

    void wire(String trap) {
        switch (trap) {
            case "ward" -> steps.subscribe(new Trap(trap, this::raiseWard));
            case "dart" -> steps.subscribe(new Trap(trap, this::shootDart));
            case "sling" -> steps.subscribe(new Trap(trap, () -> strike(trap, SLING_DAMAGE)));
            case "thorns" -> wounds.subscribe(new Trap(trap, () -> strike(trap, THORN_DAMAGE)));
            case "bell" -> wounds.subscribe(new Trap(trap, this::ring));
            case "rock" -> bell.subscribe(new Trap(trap, () -> strike(trap, ROCK_DAMAGE)));
            case "echo" -> bell.subscribe(new Trap(trap, this::shootDart));
            default -> throw new IllegalArgumentException("no trap is called " + trap);
        }
        if (!wired.add(trap)) {
            throw new IllegalArgumentException("there is only one " + trap);
        }
    }

    void walk() {
        for (int step = 1; step <= STEPS && hero.alive(); step++) {
            hall.stride();
            steps.announce("step");
            yard.say("Step " + step + ": " + (log.isEmpty() ? "nothing" : String.join(", ", log)) + ".");
            log.clear();
            hall.pause();
        }
    }

    private void raiseWard() {
        if (hero.alive() && hero.chain().shields().isEmpty()) {
            log.add("shield");
            hero.chain().wear(new PercentShield(yard.course().world().newId(), WARD));
        }
    }

    private void shootDart() {
        if (hero.alive() && darts < QUIVER) {
            darts++;
            log.add("dart");
            hall.shootDart();
            wounds.announce("wound");
        }
    }

    private void ring() {
        log.add("bell");
        bell.announce("ring");
    }

    private void strike(String trap, int damage) {
        log.add(trap);
        yard.hit(foe, damage);
    }
}
