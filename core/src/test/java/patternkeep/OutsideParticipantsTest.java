package patternkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import outside.Dash;
import outside.FadingShield;
import patternkeep.lens.EventHistory;
import patternkeep.lens.Lens;
import patternkeep.lens.ScriptTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.trace.TracedCall;
import patternkeep.registry.OutsideClassPath;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.commands.NullCommand;
import patternkeep.rules.commands.PlayAction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.GameConsole;
import patternkeep.script.Script;

/** One class of each family from outside the game's packages: it plays, it survives a rewind, and the lens shows it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OutsideParticipantsTest {
    private static final int STEPS_BEFORE = 5;
    private static final int STEPS_AFTER = 200;

    private OutsideClassPath classPath;
    private Lens lens;

    @BeforeAll
    void registerExamples(@TempDir Path folder) throws IOException {
        classPath = OutsideClassPath.ofExamples(folder);
        lens = new Lens();
    }

    @AfterAll
    void removeExamples() throws IOException {
        classPath.close();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            use hero FadingShield 2; hit hero 10; hit hero 10; print hero.health; print hero.shields => 83; 0
            shield hero 2 fading; hit hero 10; print hero.health => 92
            use hero FirstHitIgnored; hit hero 30; hit hero 20; print hero.health => 80
            use hero Sharp; use hero DoubleAttack; print hero.attack => 6
            modify hero sharp; print hero.attack => 3
            use hero ExplorerBonus; move hero 1 0; move hero 1 0; move hero -1 0; print hero.points => 2
            use hero ZigZagShot; tap j; print hero.lastshot => zig-zag-shot
            use hero Crossbow; tap k; print hero.weapon; print hero.lastshot == quick => crossbow; true
            use hero Dash 20; tick 5; print hero.x > 1 => true
            use hero Hovering; tick 60; print hero.stance; tick 60; print hero.stance => hovering; jumping
            equip hero wand; use hero Polish; print hero.power; print hero.points => 4; -50
            spawn goblin grub x=30; use grub Pacing; tick 60; print grub.x > 34; tick 60; print grub.x < 31 => true; true
            use hero Survive 10; tick 10; print hero.points; tick 5; print hero.points; print goblin3.alive => 0; 500; true
            print 7 max 9 => 9
            """)
    void eachOneDoesItsJobInAScript(String statements, String printed) {
        assertThat(run(statements)).isEqualTo(printed);
    }

    private static String run(String statements) {
        List<String> printed = new ArrayList<>();
        Script.parse("test.keep", scriptOf(statements)).run(printed::add);
        return String.join("; ", printed);
    }

    private static String scriptOf(String statements) {
        return "spawn player hero\n" + statements.replace("; ", "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            use player FadingShield 9 => FadingShield.absorb
            use player FirstHitIgnored => FirstHitIgnored.absorb
            use player Sharp => Sharp.answer
            use player ExplorerBonus => ExplorerBonus.onNotify
            use player ZigZagShot => ZigZagShot.fire
            use player Crossbow => Crossbow.modes
            use player Hovering => Hovering.tick
            use goblin2 Pacing => Pacing.act
            use player Survive 150 => Survive.afterTick
            """)
    void eachOneThatStaysSurvivesARewindAndIsInTheLens(String statement, String call) {
        RewindTimeline timeline = playAndRewind(statement, new NullCommand());

        assertShownWithItsSource(call, tracedCalls(timeline));
    }

    @Test
    void aCommandIsRecordedSurvivesARewindAndIsInTheLens() {
        RewindTimeline timeline = playAndRewind("hit player 0", new Dash(15));

        assertThat(CommandCodec.decode(CommandCodec.encode(new Dash(15)))).contains(new Dash(15));
        assertShownWithItsSource("Dash.execute", tracedCalls(timeline));
    }

    /** These two run only inside a console statement. The lens shows a statement through {@code trace}. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            use player Polish => Polish.visit
            hit player 7 max 9 => MaxOperator.apply
            """)
    void eachOneThatActsOnceSurvivesARewindAndIsInATrace(String statement, String call) {
        playAndRewind(statement, new NullCommand());

        ScriptTracer tracer = new ScriptTracer(LensClassAndSourceReader.ofGame(), "test.keep", scriptOf(statement));
        assertShownWithItsSource(call, tracer.traceEvents(Optional.empty()).calls());
    }

    /** The statement runs in the middle of a fight. Each rewind must give exactly the world that was there. */
    private static RewindTimeline playAndRewind(String statement, Command extra) {
        LevelRunner runner = new SandboxLevelRunner(1);
        runner.world().spawn(CreatureSpec.of(CreatureKind.PLAYER, 0, 0));
        runner.world()
                .spawn(new CreatureSpec(CreatureKind.GOBLIN, "goblin", 3, 0, 900, 2, 2))
                .add(new EnemyBrain(new ChaseBehaviour(), 3));
        RewindTimeline timeline = new RewindTimeline(runner);
        List<Snapshot> worlds = play(timeline, runner, statement, extra);

        for (int step : new int[] {160, 130, 70, STEPS_BEFORE + 1, STEPS_BEFORE - 1}) {
            timeline.rewindTo(step);
            assertThat(runner.world().save()).as("the world at step %d", step).isEqualTo(worlds.get(step - 1));
        }
        assertThat(new String(runner.world().save().toBytes(), StandardCharsets.ISO_8859_1))
                .doesNotContain("outside.");
        assertThat(play(timeline, runner, statement, extra)).isEqualTo(worlds.subList(STEPS_BEFORE - 1, worlds.size()));
        return timeline;
    }

    /** Returns the world after each step. */
    private static List<Snapshot> play(RewindTimeline timeline, LevelRunner runner, String statement, Command extra) {
        List<Snapshot> worlds = new ArrayList<>();
        while (timeline.currentStep() < STEPS_BEFORE + STEPS_AFTER) {
            if (timeline.currentStep() == STEPS_BEFORE) {
                GameConsole.runOnce(runner, statement);
                timeline.recordChange(statement);
            }
            timeline.advance(
                    switch (timeline.currentStep() % 40) {
                        case 10 -> List.of(PlayAction.PRIMARY.onPress(), PlayAction.RIGHT.onPress());
                        case 14 -> List.of(PlayAction.PRIMARY.onRelease(), PlayAction.RIGHT.onRelease(), extra);
                        default -> List.of();
                    });
            worlds.add(runner.world().save());
        }
        return worlds;
    }

    private List<TracedCall> tracedCalls(RewindTimeline timeline) {
        EventHistory history = lens.open(timeline.segments(STEPS_BEFORE, timeline.currentStep()));
        Set<String> seen = new HashSet<>();
        return history.events().stream()
                .filter(event -> seen.add(event.description()))
                .flatMap(event -> history.trace(event).calls().stream())
                .toList();
    }

    private void assertShownWithItsSource(String classAndMethod, List<TracedCall> calls) {
        TracedCall call = calls.stream()
                .filter(each -> classAndMethod.equals(each.receiver().type() + "." + each.method()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the lens shows no call to " + classAndMethod));
        assertThat(call.receiver().role()).isPresent();
        assertThat(call.lines()).isNotEmpty();
        assertThat(lens.source(call).orElseThrow().name())
                .isEqualTo(call.receiver().type() + ".java");
    }

    @Test
    void anOutsideShieldNeedsNoCodeToShowWhatItAbsorbed() {
        LevelRunner runner = new SandboxLevelRunner(1);
        runner.events().subscribe(event -> {});
        Creature hero = runner.world().spawn(CreatureSpec.of(CreatureKind.PLAYER, 0, 0));
        hero.chain().wear(2, new PercentShield(50));
        hero.chain().wear(3, new FadingShield(4));

        runner.world().combat().hit(hero, 10);

        assertThat(hero.chain().shields()).extracting(WornShield::lastAbsorbed).containsExactly(4, 3);
        assertThat(hero.chain().shields())
                .extracting(worn -> worn.shield().label())
                .containsExactly("fading", "50%");
    }

    @Test
    void removingAnInnerWrapperKeepsTheStateOfAnOuterOne() {
        assertThat(run("use hero PowerPlay as inner; use hero FirstHitIgnored; hit hero 30; hit hero 30; "
                        + "print hero.health; remove inner; hit hero 30; print hero.health"))
                .isEqualTo("99; 69");
    }
}
