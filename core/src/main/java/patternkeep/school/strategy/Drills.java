package patternkeep.school.strategy;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Named;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.world.World;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int TURNS = 12;
    private static final int TICKS_A_TURN = 10;
    private static final int MOST_OF_A_KIND = 5;
    private static final int FIRST_TILE = 6;
    private static final int MARCH_TICKS = 30;

    private Drills() {}

    /** For two seconds, the first goblin is run by a stroller and any others by chargers. */
    public static void subclasses(Yard yard, Creature hero, Creature stroller, Creature... chargers) {
        List<Guard> guards = new ArrayList<>(List.of(new Stroller(stroller)));
        for (Creature charger : chargers) {
            guards.add(new Charger(charger));
        }
        for (int turn = 0; turn < TURNS; turn++) {
            guards.forEach(guard -> guard.act(hero));
            yard.tick(TICKS_A_TURN);
        }
        guards.forEach(guard -> guard.walk(0));
    }

    /** Lines up goblins and then archers, with no behaviour yet. */
    public static void muster(Yard yard, int goblins, int archers) {
        World world = yard.course().world();
        if (Math.min(goblins, archers) < 0 || Math.max(goblins, archers) > MOST_OF_A_KIND) {
            throw new IllegalArgumentException("a band has from 0 to " + MOST_OF_A_KIND + " of each kind");
        }
        if (world.roster().all().size() > 1) {
            throw new IllegalArgumentException("a band needs a yard with at most one creature in it");
        }
        for (int place = 0; place < goblins + archers; place++) {
            world.spawn(Recruit.of(place < goblins ? Kind.GOBLIN : Kind.ARCHER, FIRST_TILE + place, 0));
        }
    }

    /** Gives each enemy, in the order in which they came, the next tactic. Any that are left keep theirs. */
    public static void deal(Yard yard, String... tactics) {
        List<Creature> enemies = enemies(yard);
        for (int i = 0; i < Math.min(tactics.length, enemies.size()); i++) {
            Creature enemy = enemies.get(i);
            Tactic tactic = Named.find(Tactic.values(), tactics[i])
                    .orElseThrow(() -> new IllegalArgumentException("the tactics are " + Named.ids(Tactic.values())));
            give(enemy, tactic);
            yard.say("The " + enemy.kind().id() + " gets " + tactic.id() + ".");
        }
    }

    /** All get Chase, and then some goblins get Still. Keeps {@code runners}: how many move in half a second. */
    public static void march(Yard yard, int halted) {
        List<Creature> band = enemies(yard);
        band.forEach(enemy -> give(enemy, Tactic.CHASE));
        band.stream()
                .filter(enemy -> enemy.kind() == Kind.GOBLIN)
                .limit(Math.max(0, halted))
                .forEach(goblin -> give(goblin, Tactic.STILL));
        yard.tick(MARCH_TICKS);
        yard.keep("runners", (int)
                band.stream().filter(enemy -> enemy.body().speedX() != 0).count());
    }

    /** Three stones from the left, each aimed by another lambda. */
    public static void sling(Yard yard) {
        List<Creature> foes = enemies(yard);
        if (foes.isEmpty()) {
            throw new IllegalArgumentException("a sling needs an enemy to aim at");
        }
        new Sling(yard, foes).volley();
    }

    private static void give(Creature enemy, Tactic tactic) {
        enemy.add(new Brain(tactic, enemy.body().x()));
    }

    private static List<Creature> enemies(Yard yard) {
        return yard.course().world().roster().all().stream()
                .filter(creature -> creature.kind() != Kind.PLAYER)
                .toList();
    }
}
