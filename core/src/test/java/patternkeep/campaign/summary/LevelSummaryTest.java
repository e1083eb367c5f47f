package patternkeep.campaign.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.campaign.Campaign;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.input.InputAction;
import patternkeep.lens.Lens;
import patternkeep.lens.events.LensEvent;
import patternkeep.level.Level;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

class LevelSummaryTest {
    private static final Level YARD = YardTestLevel.level();
    private static final Lens LENS = new Lens();

    private final Path home;
    private PlaySession play;

    LevelSummaryTest(@TempDir Path home) {
        this.home = home;
        MapLevelRunner mapRunner = new MapLevelRunner(YARD.plan(), 1);
        // Kill the yard's own enemies, whose hits would change the counts.
        mapRunner.world().roster().all().stream()
                .skip(1)
                .forEach(foe -> mapRunner.world().combat().hit(foe, 9999));
        mapRunner.player().progress().addPoints(70);
        play = PlaySession.begin(home, YARD, mapRunner, notice -> {});
    }

    @AfterEach
    void close() {
        play.close();
    }

    private void idle(int steps) {
        IntStream.range(0, steps).forEach(step -> play.timeline().advance(List.of()));
    }

    private void jump() {
        idle(10);
        play.timeline().advance(List.of(InputAction.JUMP.onPress(), new AimAtCommand(0), InputAction.JUMP.onRelease()));
        idle(49);
    }

    /** Shoots a creature that is put before the fighter, and returns its id. */
    private int kill(CreatureKind kind, int shields) {
        World world = play.mapRunner().world();
        Body body = play.mapRunner().player().body();
        Creature foe = world.spawn(CreatureSpec.of(kind, body.x() + 1.5, body.y()));
        IntStream.range(0, shields).forEach(i -> foe.chain().wear(world.newId(), new PercentShield(10)));
        play.recordChange(RewindTimeline.KEYS_KEPT_CAUSE);
        play.timeline().advance(List.of(InputAction.PRIMARY.onPress()));
        while (foe.alive()) {
            assertThat(play.timeline().currentStep()).as("steps without a kill").isLessThan(9000);
            idle(1);
        }
        play.timeline().advance(List.of(InputAction.PRIMARY.onRelease()));
        return foe.id();
    }

    private void quitAndContinue() {
        play.close();
        SaveLoader saves = new SaveLoader(home, notice -> {});
        play = saves.resume(saves.findOffer().orElseThrow(), Campaign::levelAfter)
                .orElseThrow();
    }

    private LevelSummary summary() {
        return play.tracker().summary();
    }

    @Test
    void rewoundStepsDoNotCountButARewindDoesAndSoDoRetries() {
        jump();
        jump();
        play.timeline().rewindTo(90);
        play.timeline().rewindTo(60);
        play.retry();
        jump();

        assertThat(summary().counts())
                .contains(
                        Map.entry(SummaryPatternUseKind.ORDER, 2),
                        Map.entry(SummaryPatternUseKind.STANCE, 2),
                        Map.entry(SummaryPatternUseKind.SNAPSHOT, 2));
        assertThat(summary())
                .extracting(
                        LevelSummary::steps,
                        LevelSummary::retries,
                        it -> it.eligibility().usedConsole())
                .containsExactly(120, 1, false);
    }

    @Test
    void theClockStopsAtTheWinEvenIfTheGameIsLeftAtTheSummary() {
        idle(30);
        Item exit = play.mapRunner().world().items().stream()
                .filter(item -> item.category() == ItemCategory.EXIT)
                .findFirst()
                .orElseThrow();
        play.mapRunner().player().body().placeAt(exit.x(), exit.y());
        play.recordChange(RewindTimeline.KEYS_KEPT_CAUSE);
        idle(70);
        assertThat(summary().steps()).isEqualTo(31);
        quitAndContinue();

        assertThat(summary().steps()).isEqualTo(31);
        assertThat(summary()
                        .bestMoment()
                        .orElseThrow()
                        .eventIn(LENS.open(summary().bestMoment().orElseThrow().history())))
                .map(LensEvent::description)
                .contains("You won the level");
    }

    @Test
    void pointsAreThoseEarnedInThisLevel() {
        MapLevelRunner next = play.mapRunner().followedBy(YARD.plan(), 2);
        next.player().progress().addPoints(5);

        assertThat(new LevelSummaryTracker(next, new RewindTimeline(next), Optional.empty())
                        .summary()
                        .points())
                .isEqualTo(5);
    }

    @Test
    void theBestMomentOpensInTheLensLongAfterTheTimelineHasForgottenIt() {
        int best = kill(CreatureKind.GOBLIN, 2);
        kill(CreatureKind.GOBLIN, 0);
        idle(RewindTimeline.STEPS_KEPT + 200);

        for (int session = 0; session < 2; session++) {
            BestMomentOfPlay moment = summary().bestMoment().orElseThrow();
            assertThat(moment.step()).isLessThan(play.timeline().oldestStep());
            assertThat(moment.move().description()).isEqualTo("You killed a goblin with a hit of 6, through 2 shields");
            LensEvent event = moment.eventIn(LENS.open(moment.history())).orElseThrow();
            assertThat(event.description()).endsWith("it was fatal");
            assertThat(event.creatures()).endsWith(best);
            Map<SummaryPatternUseKind, Integer> counts = summary().counts();
            quitAndContinue();
            assertThat(summary().counts()).isEqualTo(counts);
        }
    }

    @Test
    void rewindingTheBestMomentBringsBackThePreviousOne() {
        kill(CreatureKind.GOBLIN, 0);
        int between = play.timeline().currentStep();
        kill(CreatureKind.ARCHER, 1);
        assertThat(summary().bestMoment().orElseThrow().move().description()).contains("an archer");
        quitAndContinue();
        play.timeline().rewindTo(between);

        assertThat(summary().bestMoment().orElseThrow().move().description()).contains("a goblin");
    }

    @Test
    void consoleUseSurvivesMenusAndContinueButNotARewind() {
        idle(10);
        play.recordChange(InputAction.SWAP_MODES.id());
        idle(10);
        assertThat(summary().eligibility().usedConsole()).isFalse();
        play.timeline().recordChange("levelup player");
        quitAndContinue();
        play.recordChange(InputAction.SWAP_MODES.id());
        idle(10);
        quitAndContinue();
        assertThat(summary().eligibility().usedConsole()).isTrue();

        play.timeline().rewindTo(19);
        assertThat(summary().eligibility().usedConsole()).isFalse();
    }

    @Test
    void theLessonOfAnOwnMapIsThePatternThatStoodOut() {
        jump();
        assertThat(Campaign.patternToLearn(YARD, summary())).isEqualTo(DesignPattern.STATE);
        play.retry();
        assertThat(Campaign.patternToLearn(YARD, summary())).isEqualTo(DesignPattern.MEMENTO);
    }
}
