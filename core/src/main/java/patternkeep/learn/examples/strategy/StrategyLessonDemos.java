package patternkeep.learn.examples.strategy;

import static patternkeep.learn.examples.DrillSupport.enemies;
import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.StillBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.world.World;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill strategy NAME}. */
public final class StrategyLessonDemos {
    private static final int TURNS = 12;
    private static final int TICKS_PER_TURN = 10;
    private static final int MAX_PER_KIND = 5;
    private static final double FIRST_TILE = 5;
    private static final double GAP_TILES = 1.5;
    /** Short, so that a whole band's captions fit under the stage. */
    private static final List<String> NAMES =
            List.of("nub", "zik", "gib", "rat", "fig", "ivy", "elm", "fir", "ash", "yew");

    private static final int MARCH_TICKS = 30;

    private StrategyLessonDemos() {}

    /** For two seconds, the first goblin patrols and any others chase. */
    public static void subclasses(DrillContext drill, Creature hero, Creature stroller, Creature... chargers) {
        List<SubclassedGuard> guards = new ArrayList<>(List.of(new PatrollingGuardSubclass(stroller)));
        for (Creature charger : chargers) {
            guards.add(new ChargingGuard(charger));
        }
        for (int turn = 0; turn < TURNS; turn++) {
            guards.forEach(guard -> guard.act(hero));
            drill.tick(TICKS_PER_TURN);
        }
        guards.forEach(guard -> guard.walk(0));
    }

    /** Lines up goblins and then archers, with no behaviour yet. */
    public static void muster(DrillContext drill, int goblins, int archers) {
        require(
                Math.min(goblins, archers) >= 0 && Math.max(goblins, archers) <= MAX_PER_KIND,
                "a group has from 0 to " + MAX_PER_KIND + " of each kind");
        World world = world(drill);
        require(world.roster().all().size() <= 1, "a group needs a scene with at most one creature in it");
        for (int index = 0; index < goblins + archers; index++) {
            CreatureKind kind = index < goblins ? CreatureKind.GOBLIN : CreatureKind.ARCHER;
            double x = FIRST_TILE + index * GAP_TILES;
            world.spawn(new CreatureSpec(
                    kind, NAMES.get(index), x, 0, kind.health(), CreatureKind.BASE_STAT, CreatureKind.BASE_STAT));
        }
    }

    /** Gives each enemy, in the order of spawning, the next behaviour. Any other enemies keep theirs. */
    public static void deal(DrillContext drill, String... behaviours) {
        List<Creature> enemies = enemies(drill);
        for (int i = 0; i < Math.min(behaviours.length, enemies.size()); i++) {
            Creature enemy = enemies.get(i);
            ParticipantType<Behaviour> type = ParticipantRegistry.find(Behaviour.class, behaviours[i])
                    .orElseThrow(() -> new IllegalArgumentException("the behaviours are "
                            + ParticipantRegistry.typesOf(Behaviour.class).stream()
                                    .map(ParticipantType::id)
                                    .toList()));
            setBehaviour(enemy, type.create());
            drill.print("The " + enemy.kind().id() + " gets the behaviour '" + type.id() + "'.");
        }
    }

    /** All get Chase, and then the farthest goblins get Still. Sets {@code runners}: how many move in half a second. */
    public static void march(DrillContext drill, int halted) {
        List<Creature> band = enemies(drill);
        band.forEach(enemy -> setBehaviour(enemy, new ChaseBehaviour()));
        band.stream()
                .filter(enemy -> enemy.kind() == CreatureKind.GOBLIN)
                .sorted(Comparator.comparingDouble(goblin -> -goblin.body().x()))
                .limit(Math.max(0, halted))
                .forEach(goblin -> setBehaviour(goblin, new StillBehaviour()));
        drill.tick(MARCH_TICKS);
        drill.setVariable("runners", (int)
                band.stream().filter(enemy -> enemy.body().speedX() != 0).count());
    }

    /** Throws three stones from the left, each aimed by a different comparator. */
    public static void sling(DrillContext drill) {
        require(!enemies(drill).isEmpty(), "a sling needs an enemy to aim at");
        new ComparatorSling(drill, enemies(drill)).throwThreeStones();
    }

    /** Two towers start with the same strategy. Only one of them can get another. */
    public static void towers(DrillContext drill) {
        List<Creature> enemies = enemies(drill);
        require(!enemies.isEmpty(), "a tower needs an enemy to aim at");
        FixedAimTower<NearestAim> fixed = new FixedAimTower<>(new NearestAim());
        SwappableAimTower swappable = new SwappableAimTower("swappable", new NearestAim());
        printTargets(drill, fixed.target(enemies), swappable.target(enemies));
        swappable.setAim(new WeakestAim());
        drill.print("The swappable tower gets WeakestAim.");
        printTargets(drill, fixed.target(enemies), swappable.target(enemies));
    }

    /** The north or the south tower gets another strategy. Then the north tower chooses a target. */
    public static void twoTowers(DrillContext drill, String changed) {
        require(!enemies(drill).isEmpty(), "a tower needs an enemy to aim at");
        SwappableAimTower north = new SwappableAimTower("north", new NearestAim());
        SwappableAimTower south = new SwappableAimTower("south", new NearestAim());
        require(changed.equals(north.name()) || changed.equals(south.name()), "a tower is north or south");
        SwappableAimTower tower = changed.equals(north.name()) ? north : south;
        tower.setAim(new WeakestAim());
        drill.print("The north tower chooses the "
                + north.target(enemies(drill)).kind().id() + ".");
    }

    private static void printTargets(DrillContext drill, Creature ofFixed, Creature ofSwappable) {
        drill.print("Fixed: " + ofFixed.kind().id() + ". Swappable: "
                + ofSwappable.kind().id() + ".");
    }

    private static void setBehaviour(Creature enemy, Behaviour behaviour) {
        enemy.add(new EnemyBrain(behaviour, enemy.body().x()));
    }
}
