package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.commands.AimAhead;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.World;

class DeterminismTest {
    private static final int TICKS = 900;
    private static final List<String> INPUTS = List.of(
            "a", "d", "right", "space", "w", "s", "left-shift", "mouse-left", "mouse-right", "f", "e", "q", "i", "m");
    private static final String KEEP = """
            ################################
            ................................
            ....a.......*.......s...........
            ...====....===...######.........
            ..........................a.....
            ......#####.O..+........====....
            g.s.*.......2P@3C1..g.b.......E.
            #####^^####%%%%%%########..#####
            ....###..........#######...#####
            ..g.....==.....g......*....#####
            ......^....b..+....^^......#####
            #########################..#####
            """;

    private static LevelPlan plan() {
        LevelPlan bare = Plans.of(KEEP);
        List<LevelPlan.Guard> guards = new ArrayList<>(bare.guards());
        guards.add(new LevelPlan.Guard(
                Recruit.of(Kind.GOBLIN, 23.5, 5),
                Tactic.CHASE,
                -1,
                List.of(ShieldDesign.percent(30), ShieldDesign.percent(50))));
        Recruit frail = new Recruit(Kind.SHAMAN, "frail", 18.5, 5, 12, 2, 2);
        guards.add(new LevelPlan.Guard(frail, Tactic.PATROL, -1, List.of()));
        List<LevelPlan.Haunt> haunts = List.of(
                new LevelPlan.Haunt(Haunting.LIGHT, Zone.rightOf(16)),
                new LevelPlan.Haunt(Haunting.SOUND, Zone.above(6)));
        Recruit hardy = new Recruit(
                Kind.PLAYER, "héroïne", bare.player().x(), bare.player().y(), 900, 2, 2);
        return new LevelPlan(bare.tiles(), hardy, guards, bare.loot(), haunts);
    }

    /** What someone who mashes the buttons sends, tick by tick. */
    private static List<List<Command>> commands(long seed) {
        Dice dice = new Dice(seed);
        Bindings bindings = Bindings.defaults();
        Controls controls = new Controls(() -> bindings);
        List<List<Command>> ticks = new ArrayList<>();
        while (ticks.size() < TICKS) {
            Input input = new Input(INPUTS.get(dice.roll(0, INPUTS.size() - 1)));
            int roll = dice.roll(0, 199);
            if (roll < 50) {
                controls.press(input);
            } else if (roll < 150) {
                controls.release(input);
            } else if (roll < 156) {
                controls.send(new AimAt(dice.roll(0, 359)));
            } else if (roll < 162) {
                controls.send(new AimAhead());
            } else if (roll == 162) {
                controls.releaseAll();
            }
            ticks.add(controls.take());
        }
        return ticks;
    }

    private static Stage play(long worldSeed, long commandSeed) {
        Stage stage = new Stage(new Quest(plan(), worldSeed));
        commands(commandSeed).forEach(stage.course::advance);
        return stage;
    }

    private static void reload(Stage stage) {
        stage.course.resume(new Snapshot(stage.world().save().toBytes()));
    }

    @Property(tries = 12, seed = "3")
    void worldReloadedOnEveryTickMatchesOneLeftAlone(@ForAll long seed) {
        Stage alone = new Stage(new Quest(plan(), seed));
        Stage reloaded = new Stage(new Quest(plan(), seed));
        for (List<Command> commands : commands(seed)) {
            reload(reloaded);
            alone.course.advance(commands);
            reloaded.course.advance(commands);
            assertThat(reloaded.world().save().checksum())
                    .as("tick %d", alone.world().ticks())
                    .isEqualTo(alone.world().save().checksum());
        }
        assertThat(reloaded.events).isEqualTo(alone.events);
    }

    @Property(tries = 40, seed = "4")
    void noBodyEverEndsUpInsideAWall(@ForAll long seed) {
        Quest quest = new Quest(plan(), seed);
        for (List<Command> commands : commands(seed)) {
            quest.advance(commands);
            for (Creature creature : quest.world().roster().all()) {
                if (isInWall(creature.body(), quest.world().terrain())) {
                    throw new AssertionError(creature.name() + " is in a wall at tick "
                            + quest.world().ticks());
                }
            }
        }
    }

    private static boolean isInWall(Body body, Terrain terrain) {
        double skin = 1e-6;
        for (double y : List.of(body.y() + skin, body.middleY(), body.y() + body.height() - skin)) {
            double half = body.halfWidth() - skin;
            if (terrain.under(body.x() - half, y).blocks()
                    || terrain.under(body.x() + half, y).blocks()) {
                return true;
            }
        }
        return false;
    }

    @Test
    void randomPlayReachesMostOfTheRules() {
        // The rest are those of the later levels, which PlaythroughTest reaches.
        Set<Cue> unseen = EnumSet.range(Cue.JUMP, Cue.EERIE);
        for (int seed = 0; seed < 12; seed++) {
            Stage stage = play(seed, seed);
            unseen.removeIf(cue -> stage.count(cue) > 0);
        }
        assertThat(unseen).isSubsetOf(Cue.WIN, Cue.POWERPLAY_END);
    }

    @Test
    void anotherSeedOrOtherCommandsMakeAnotherFight() {
        Stage first = play(1, 1);
        for (Stage other : List.of(play(2, 1), play(1, 2))) {
            assertThat(other.events).isNotEqualTo(first.events);
            assertThat(other.world().save().checksum())
                    .isNotEqualTo(first.world().save().checksum());
        }
    }

    @Test
    void brainsGivenOutOfOrderSurviveAReload() {
        List<Stage> twins = List.of(Stage.arena(), Stage.arena());
        for (Stage stage : twins) {
            Creature first = stage.spawn(Kind.ARCHER, 8);
            stage.spawn(Kind.ARCHER, -8, Tactic.KEEP_DISTANCE);
            first.add(new Brain(Tactic.KEEP_DISTANCE, 8));
        }
        reload(twins.get(0));
        assertThat(twins.get(0).tick(200).events)
                .isNotEmpty()
                .isEqualTo(twins.get(1).tick(200).events);
    }

    @Test
    void snapshotOfAnotherVersionIsRefused() {
        byte[] bytes = Stage.arena().world().save().toBytes();
        bytes[0] = 100;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> World.restore(new Snapshot(bytes), new Subject<>()))
                .withMessage("unknown snapshot version 50");
    }
}
