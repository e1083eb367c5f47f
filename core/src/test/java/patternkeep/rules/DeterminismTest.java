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
import patternkeep.input.InputBindings;
import patternkeep.input.InputHandler;
import patternkeep.input.KeyOrButton;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.KeepDistanceBehaviour;
import patternkeep.rules.behaviour.PatrolBehaviour;
import patternkeep.rules.commands.AimAheadCommand;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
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
        LevelPlan bare = TextLevels.of(KEEP);
        List<LevelPlan.EnemyPlacement> guards = new ArrayList<>(bare.enemies());
        guards.add(new LevelPlan.EnemyPlacement(
                CreatureSpec.of(CreatureKind.GOBLIN, 23.5, 5),
                ParticipantRegistry.typeOf(ChaseBehaviour.class),
                -1,
                List.of(ShieldSpec.percent(30), ShieldSpec.percent(50))));
        CreatureSpec frail = new CreatureSpec(CreatureKind.SHAMAN, "frail", 18.5, 5, 12, 2, 2);
        guards.add(
                new LevelPlan.EnemyPlacement(frail, ParticipantRegistry.typeOf(PatrolBehaviour.class), -1, List.of()));
        List<LevelPlan.ObserverPlacement> haunts = List.of(
                new LevelPlan.ObserverPlacement(ParticipantRegistry.typeOf(LightObserver.class), Zone.rightOf(16)),
                new LevelPlan.ObserverPlacement(ParticipantRegistry.typeOf(SoundObserver.class), Zone.above(6)));
        CreatureSpec hardy = new CreatureSpec(
                CreatureKind.PLAYER, "héroïne", bare.player().x(), bare.player().y(), 900, 2, 2);
        return new LevelPlan(bare.tiles(), hardy, guards, bare.items(), haunts);
    }

    /** What someone who mashes the buttons sends, tick by tick. */
    private static List<List<Command>> commands(long seed) {
        SeededRandom dice = new SeededRandom(seed);
        InputBindings bindings = InputBindings.defaults();
        InputHandler controls = new InputHandler(() -> bindings);
        List<List<Command>> ticks = new ArrayList<>();
        while (ticks.size() < TICKS) {
            KeyOrButton input = new KeyOrButton(INPUTS.get(dice.nextInt(0, INPUTS.size() - 1)));
            int roll = dice.nextInt(0, 199);
            if (roll < 50) {
                controls.press(input);
            } else if (roll < 150) {
                controls.release(input);
            } else if (roll < 156) {
                controls.send(new AimAtCommand(dice.nextInt(0, 359)));
            } else if (roll < 162) {
                controls.send(new AimAheadCommand());
            } else if (roll == 162) {
                controls.releaseAll();
            }
            ticks.add(controls.takeCommands());
        }
        return ticks;
    }

    private static PlayFixture play(long worldSeed, long commandSeed) {
        PlayFixture stage = new PlayFixture(new MapLevelRunner(plan(), worldSeed));
        commands(commandSeed).forEach(stage.levelRunner::advance);
        return stage;
    }

    private static void reload(PlayFixture stage) {
        stage.levelRunner.resume(new Snapshot(stage.world().save().toBytes()));
    }

    @Property(tries = 12, seed = "3")
    void worldReloadedOnEveryTickMatchesOneLeftAlone(@ForAll long seed) {
        PlayFixture alone = new PlayFixture(new MapLevelRunner(plan(), seed));
        PlayFixture reloaded = new PlayFixture(new MapLevelRunner(plan(), seed));
        for (List<Command> commands : commands(seed)) {
            reload(reloaded);
            alone.levelRunner.advance(commands);
            reloaded.levelRunner.advance(commands);
            assertThat(reloaded.world().save().checksum())
                    .as("tick %d", alone.world().ticks())
                    .isEqualTo(alone.world().save().checksum());
        }
        assertThat(reloaded.events).isEqualTo(alone.events);
    }

    @Property(tries = 40, seed = "4")
    void noBodyEverEndsUpInsideAWall(@ForAll long seed) {
        MapLevelRunner mapRunner = new MapLevelRunner(plan(), seed);
        for (List<Command> commands : commands(seed)) {
            mapRunner.advance(commands);
            for (Creature creature : mapRunner.world().roster().all()) {
                if (isInWall(creature.body(), mapRunner.world().terrain())) {
                    throw new AssertionError(creature.name() + " is in a wall at tick "
                            + mapRunner.world().ticks());
                }
            }
        }
    }

    private static boolean isInWall(Body body, Terrain terrain) {
        double skin = 1e-6;
        for (double y : List.of(body.y() + skin, body.middleY(), body.y() + body.height() - skin)) {
            double half = body.halfWidth() - skin;
            if (terrain.atPoint(body.x() - half, y).isSolid()
                    || terrain.atPoint(body.x() + half, y).isSolid()) {
                return true;
            }
        }
        return false;
    }

    @Test
    void randomPlayReachesMostOfTheRules() {
        // The rest are those of the later levels, which PlaythroughTest reaches.
        Set<EffectCue> unseen = EnumSet.range(EffectCue.JUMP, EffectCue.EERIE);
        for (int seed = 0; seed < 12; seed++) {
            PlayFixture stage = play(seed, seed);
            unseen.removeIf(cue -> stage.count(cue) > 0);
        }
        assertThat(unseen).isSubsetOf(EffectCue.WIN, EffectCue.POWERPLAY_END);
    }

    @Test
    void anotherSeedOrOtherCommandsMakeAnotherFight() {
        PlayFixture first = play(1, 1);
        for (PlayFixture other : List.of(play(2, 1), play(1, 2))) {
            assertThat(other.events).isNotEqualTo(first.events);
            assertThat(other.world().save().checksum())
                    .isNotEqualTo(first.world().save().checksum());
        }
    }

    @Test
    void brainsGivenOutOfOrderSurviveAReload() {
        List<PlayFixture> twins = List.of(PlayFixture.arena(), PlayFixture.arena());
        for (PlayFixture stage : twins) {
            Creature first = stage.spawn(CreatureKind.ARCHER, 8);
            stage.spawn(CreatureKind.ARCHER, -8, new KeepDistanceBehaviour());
            first.add(new EnemyBrain(new KeepDistanceBehaviour(), 8));
        }
        reload(twins.get(0));
        assertThat(twins.get(0).tick(200).events)
                .isNotEmpty()
                .isEqualTo(twins.get(1).tick(200).events);
    }

    @Test
    void snapshotOfAnotherVersionIsRefused() {
        byte[] bytes = PlayFixture.arena().world().save().toBytes();
        bytes[0] = 100;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> World.restore(new Snapshot(bytes), new Subject<>()))
                .withMessage("unknown snapshot version 50");
    }
}
