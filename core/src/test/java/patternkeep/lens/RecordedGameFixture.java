package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.CallTrace;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.stats.DoubleAttackModifier;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;
import patternkeep.rules.world.World;

/** Plays a small game and records it as timeline segments, for the lens's tests. */
public final class RecordedGameFixture {
    /** Shared, so that the rules are instrumented only once. */
    public static final Lens LENS = new Lens();

    private static final int STEPS_PER_SEGMENT = 120;
    private static final List<String> COMMANDS = List.of(
            "right",
            "right",
            "right release",
            "left release",
            "left",
            "jump",
            "jump release",
            "duck",
            "duck release",
            "dive",
            "primary",
            "primary release",
            "secondary",
            "secondary release",
            "next-weapon",
            "aim 20",
            "upgrade");

    public final LevelRunner levelRunner;
    final List<GameEvent> events = new ArrayList<>();
    private final List<TimelineSegment> segments = new ArrayList<>();
    private int steps;

    RecordedGameFixture(LevelRunner levelRunner) {
        this.levelRunner = levelRunner;
        levelRunner.events().subscribe(events::add);
    }

    /** The player alone on an endless floor. */
    public static RecordedGameFixture alone(String name) {
        RecordedGameFixture play = new RecordedGameFixture(new SandboxLevelRunner(1));
        play.world().spawn(new CreatureSpec(CreatureKind.PLAYER, name, 0, 0, 100, 2, 2));
        return play;
    }

    /** A goblin with a doubled attack has just hit the player for 30, through two shields of 30%. */
    public static RecordedGameFixture goblinHitThroughTwoShields() {
        RecordedGameFixture play = alone("player");
        World world = play.world();
        Creature goblin = world.spawn(CreatureSpec.of(CreatureKind.GOBLIN, 1.5, 0));
        goblin.add(new EnemyBrain(new ChaseBehaviour(), 1.5));
        world.broker().subscribe(world.newId(), goblin.id(), new DoubleAttackModifier());
        play.hero().chain().wear(world.newId(), new PercentShield(30));
        play.hero().chain().wear(world.newId(), new PercentShield(30));
        return play.until(() -> play.hero().health() < 100);
    }

    /** A corridor with these things in it, one a tile, to the right of the player. */
    static RecordedGameFixture corridor(List<LevelPlan.EnemyPlacement> enemies, ItemType... items) {
        TileGrid tiles = new TileGrid(30, 8);
        IntStream.range(0, 30).forEach(column -> tiles.set(column, 0, TileType.SOLID));
        List<LevelPlan.ItemPlacement> loot = IntStream.range(0, items.length)
                .mapToObj(i -> new LevelPlan.ItemPlacement(items[i], 30, 4 + 2 * i, 1))
                .toList();
        List<LevelPlan.ObserverPlacement> observers = List.of(
                new LevelPlan.ObserverPlacement(ParticipantRegistry.typeOf(LightObserver.class), Zone.rightOf(2.5)));
        return new RecordedGameFixture(new MapLevelRunner(
                new LevelPlan(tiles, CreatureSpec.of(CreatureKind.PLAYER, 2, 1), enemies, loot, observers), 1));
    }

    public static RecordedGameFixture fightWithThreeEnemies() {
        List<LevelPlan.EnemyPlacement> enemies = Stream.of(
                        CreatureKind.GOBLIN, CreatureKind.ARCHER, CreatureKind.SHAMAN)
                .map(kind -> new LevelPlan.EnemyPlacement(
                        CreatureSpec.of(kind, 6 + 2 * kind.ordinal(), 1),
                        EnemyMoveSet.of(kind).defaultBehaviour(),
                        -1,
                        List.of(ShieldSpec.percent(50))))
                .toList();
        return corridor(
                enemies,
                ItemType.of(ItemCategory.SHIELD),
                ItemType.ofWeapon(ParticipantRegistry.typeOf(Shotgun.class)),
                ItemType.of(ItemCategory.CHECKPOINT),
                ItemType.of(ItemCategory.POWERPLAY));
    }

    World world() {
        return levelRunner.world();
    }

    Creature hero() {
        return world().roster().player().orElseThrow();
    }

    public String checksum() {
        return world().save().checksum();
    }

    public RecordedGameFixture step(String... commandTexts) {
        if (steps % STEPS_PER_SEGMENT == 0) {
            segments.add(new TimelineSegment(steps, world().save(), "", new ArrayList<>()));
        }
        List<Command> commands = commands(commandTexts);
        segments.get(segments.size() - 1).steps().add(commands);
        levelRunner.advance(commands);
        steps++;
        return this;
    }

    static List<Command> commands(String... commandTexts) {
        return Stream.of(commandTexts)
                .map(words -> CommandCodec.decode(words).orElseThrow())
                .toList();
    }

    public RecordedGameFixture idle(int count) {
        IntStream.range(0, count).forEach(i -> step());
        return this;
    }

    RecordedGameFixture until(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            assertThat(steps).as("steps waited").isLessThan(2_000);
            step();
        }
        return this;
    }

    /** Someone presses a button about six times a second. */
    RecordedGameFixture pressRandomButtons(SeededRandom random, int count) {
        for (int i = 0; i < count; i++) {
            if (random.nextInt(0, 9) == 0) {
                step(COMMANDS.get(random.nextInt(0, COMMANDS.size() - 1)));
            } else {
                step();
            }
        }
        return this;
    }

    List<TimelineSegment> segments() {
        return segments.stream()
                .map(each ->
                        new TimelineSegment(each.firstStep(), each.start(), each.cause(), List.copyOf(each.steps())))
                .toList();
    }

    public EventHistory history() {
        return LENS.open(segments());
    }

    List<String> eventDescriptions() {
        return history().events().stream().map(LensEvent::description).toList();
    }

    CallTrace latestTrace() {
        return history().trace(history().latestImportantEvent().orElseThrow());
    }
}
