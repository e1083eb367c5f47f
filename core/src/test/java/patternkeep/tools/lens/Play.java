package patternkeep.tools.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.rules.Dice;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.levels.Arena;
import patternkeep.rules.levels.Course;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.stats.DoubleAttack;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Ware;
import patternkeep.rules.world.World;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.timeline.Stretch;

/** A play that keeps its past as stretches, and the worlds that the lens's tests look at. */
public final class Play {
    /** Shared: a test of the lens need not pay for probing the rules again. */
    public static final Lens LENS = new Lens();

    private static final int STEPS_PER_STRETCH = 120;
    private static final List<String> ORDERS = List.of(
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

    public final Course course;
    final List<GameEvent> events = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private int steps;

    Play(Course course) {
        this.course = course;
        course.events().subscribe(events::add);
    }

    /** The player alone on an endless floor. */
    public static Play alone(String name) {
        Play play = new Play(new Arena(1));
        play.world().spawn(new Recruit(Kind.PLAYER, name, 0, 0, 100, 2, 2));
        return play;
    }

    /** A goblin with a doubled attack has just hit the player for 30, through two shields of 30%. */
    public static Play ambush() {
        Play play = alone("player");
        World world = play.world();
        Creature goblin = world.spawn(Recruit.of(Kind.GOBLIN, 1.5, 0));
        goblin.add(new Brain(Tactic.CHASE, 1.5));
        world.broker().subscribe(world.newId(), goblin.id(), new DoubleAttack());
        play.hero().chain().wear(new PercentShield(world.newId(), new Percent(30)));
        play.hero().chain().wear(new PercentShield(world.newId(), new Percent(30)));
        return play.until(() -> play.hero().health() < 100);
    }

    /** A corridor with these things in it, one a tile, to the right of the player. */
    static Play corridor(List<LevelPlan.Guard> guards, Ware... items) {
        TileGrid tiles = new TileGrid(30, 8);
        IntStream.range(0, 30).forEach(column -> tiles.set(column, 0, Ground.SOLID));
        List<LevelPlan.Loot> loot = IntStream.range(0, items.length)
                .mapToObj(i -> new LevelPlan.Loot(items[i], 30, 4 + 2 * i, 1))
                .toList();
        List<LevelPlan.Haunt> haunts = List.of(new LevelPlan.Haunt(Haunting.LIGHT, Zone.rightOf(2.5)));
        return new Play(new Quest(new LevelPlan(tiles, Recruit.of(Kind.PLAYER, 2, 1), guards, loot, haunts), 1));
    }

    public static Play brawl() {
        List<LevelPlan.Guard> guards = Stream.of(Kind.GOBLIN, Kind.ARCHER, Kind.SHAMAN)
                .map(kind -> new LevelPlan.Guard(
                        Recruit.of(kind, 6 + 2 * kind.ordinal(), 1),
                        Tactic.usualFor(kind),
                        -1,
                        List.of(ShieldDesign.percent(50))))
                .toList();
        return corridor(
                guards,
                Ware.of(ItemKind.SHIELD),
                Ware.of(WeaponKind.SHOTGUN),
                Ware.of(ItemKind.CHECKPOINT),
                Ware.of(ItemKind.POWERPLAY));
    }

    World world() {
        return course.world();
    }

    Creature hero() {
        return world().roster().player().orElseThrow();
    }

    public String checksum() {
        return world().save().checksum();
    }

    public Play step(String... orders) {
        if (steps % STEPS_PER_STRETCH == 0) {
            stretches.add(new Stretch(steps, world().save(), "", new ArrayList<>()));
        }
        List<Command> commands = commands(orders);
        stretches.get(stretches.size() - 1).steps().add(commands);
        course.advance(commands);
        steps++;
        return this;
    }

    static List<Command> commands(String... orders) {
        return Stream.of(orders).map(words -> Orders.read(words).orElseThrow()).toList();
    }

    public Play idle(int count) {
        IntStream.range(0, count).forEach(i -> step());
        return this;
    }

    Play until(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            assertThat(steps).as("steps waited").isLessThan(2_000);
            step();
        }
        return this;
    }

    /** Someone presses a button about six times a second. */
    Play mash(Dice dice, int count) {
        for (int i = 0; i < count; i++) {
            if (dice.roll(0, 9) == 0) {
                step(ORDERS.get(dice.roll(0, ORDERS.size() - 1)));
            } else {
                step();
            }
        }
        return this;
    }

    List<Stretch> stretches() {
        return stretches.stream()
                .map(each -> new Stretch(each.firstStep(), each.start(), each.cause(), List.copyOf(each.steps())))
                .toList();
    }

    public Review review() {
        return LENS.open(stretches());
    }

    List<String> words() {
        return review().marks().stream().map(Mark::words).toList();
    }

    Trace latestTrace() {
        return review().trace(review().latest().orElseThrow());
    }
}
