package patternkeep.learn.examples.strategy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patternkeep.rules.HasTextId;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.world.World;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class StrategyDrills {
    private static final int TURNS = 12;
    private static final int TICKS_PER_TURN = 10;
    private static final int MAX_PER_KIND = 5;
    private static final double FIRST_TILE = 5;
    private static final double GAP_TILES = 1.5;
    /** Short, so that a whole band's captions fit under the stage. */
    private static final List<String> NAMES =
            List.of("nub", "zik", "gib", "rat", "fig", "ivy", "elm", "fir", "ash", "yew");

    private static final int MARCH_TICKS = 30;

    private StrategyDrills() {}

    /** For two seconds, the first goblin is run by a stroller and any others by chargers. */
    public static void subclasses(DrillContext yard, Creature hero, Creature stroller, Creature... chargers) {
        List<SubclassedGuard> guards = new ArrayList<>(List.of(new StrollingGuard(stroller)));
        for (Creature charger : chargers) {
            guards.add(new ChargingGuard(charger));
        }
        for (int turn = 0; turn < TURNS; turn++) {
            guards.forEach(guard -> guard.act(hero));
            yard.tick(TICKS_PER_TURN);
        }
        guards.forEach(guard -> guard.walk(0));
    }

    /** Lines up goblins and then archers, with no behaviour yet. */
    public static void muster(DrillContext yard, int goblins, int archers) {
        World world = yard.levelRunner().world();
        if (Math.min(goblins, archers) < 0 || Math.max(goblins, archers) > MAX_PER_KIND) {
            throw new IllegalArgumentException("a band has from 0 to " + MAX_PER_KIND + " of each kind");
        }
        if (world.roster().all().size() > 1) {
            throw new IllegalArgumentException("a band needs a yard with at most one creature in it");
        }
        for (int place = 0; place < goblins + archers; place++) {
            CreatureKind kind = place < goblins ? CreatureKind.GOBLIN : CreatureKind.ARCHER;
            double x = FIRST_TILE + place * GAP_TILES;
            world.spawn(new CreatureSpec(
                    kind, NAMES.get(place), x, 0, kind.health(), CreatureKind.BASE_STAT, CreatureKind.BASE_STAT));
        }
    }

    /** Gives each enemy, in the order in which they came, the next tactic. Any that are left keep theirs. */
    public static void deal(DrillContext yard, String... tactics) {
        List<Creature> enemies = enemies(yard);
        for (int i = 0; i < Math.min(tactics.length, enemies.size()); i++) {
            Creature enemy = enemies.get(i);
            Tactic tactic = HasTextId.find(Tactic.values(), tactics[i])
                    .orElseThrow(
                            () -> new IllegalArgumentException("the tactics are " + HasTextId.ids(Tactic.values())));
            setBehaviour(enemy, tactic);
            yard.print("The " + enemy.kind().id() + " gets " + tactic.id() + ".");
        }
    }

    /** All get Chase, and then the farthest goblins get Still. Keeps {@code runners}: how many move in half a second. */
    public static void march(DrillContext yard, int halted) {
        List<Creature> band = enemies(yard);
        band.forEach(enemy -> setBehaviour(enemy, Tactic.CHASE));
        band.stream()
                .filter(enemy -> enemy.kind() == CreatureKind.GOBLIN)
                .sorted(Comparator.comparingDouble(goblin -> -goblin.body().x()))
                .limit(Math.max(0, halted))
                .forEach(goblin -> setBehaviour(goblin, Tactic.STILL));
        yard.tick(MARCH_TICKS);
        yard.setVariable("runners", (int)
                band.stream().filter(enemy -> enemy.body().speedX() != 0).count());
    }

    /** Three stones from the left, each aimed by another lambda. */
    public static void sling(DrillContext yard) {
        List<Creature> foes = enemies(yard);
        if (foes.isEmpty()) {
            throw new IllegalArgumentException("a sling needs an enemy to aim at");
        }
        new ComparatorSling(yard, foes).throwThreeStones();
    }

    private static void setBehaviour(Creature enemy, Tactic tactic) {
        enemy.add(new EnemyBrain(tactic, enemy.body().x()));
    }

    private static List<Creature> enemies(DrillContext yard) {
        return yard.levelRunner().world().roster().all().stream()
                .filter(creature -> creature.kind() != CreatureKind.PLAYER)
                .toList();
    }
}
