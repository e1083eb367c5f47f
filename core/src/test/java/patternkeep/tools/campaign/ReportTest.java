package patternkeep.tools.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;
import patternkeep.tools.lens.Lens;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.levels.Level;
import patternkeep.tools.saves.Play;
import patternkeep.tools.saves.Saves;
import patternkeep.tools.timeline.Courtyard;
import patternkeep.tools.timeline.Timeline;

class ReportTest {
    private static final Level YARD = Courtyard.level();
    private static final Lens LENS = new Lens();

    private final Path home;
    private Play play;

    ReportTest(@TempDir Path home) {
        this.home = home;
        Quest quest = new Quest(YARD.plan(), 1);
        // The yard's own enemies would add hits of theirs.
        quest.world().roster().all().stream()
                .skip(1)
                .forEach(foe -> quest.world().combat().hit(foe, 9999));
        quest.player().progress().earn(70);
        play = Play.begin(home, YARD, quest, notice -> {});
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
        play.timeline().advance(List.of(Action.JUMP.onPress(), new AimAt(0), Action.JUMP.onRelease()));
        idle(49);
    }

    /** Shoots a creature that is put before the fighter, and returns its id. */
    private int fell(Kind kind, int shields) {
        World world = play.quest().world();
        Body body = play.quest().player().body();
        Creature foe = world.spawn(Recruit.of(kind, body.x() + 1.5, body.y()));
        IntStream.range(0, shields).forEach(i -> foe.chain().wear(new PercentShield(world.newId(), new Percent(10))));
        play.cut(Timeline.KEYS);
        play.timeline().advance(List.of(Action.PRIMARY.onPress()));
        while (foe.alive()) {
            assertThat(play.timeline().now()).as("steps without a kill").isLessThan(9000);
            idle(1);
        }
        play.timeline().advance(List.of(Action.PRIMARY.onRelease()));
        return foe.id();
    }

    private void sitAgain() {
        play.close();
        Saves saves = new Saves(home, notice -> {});
        play = saves.resume(saves.offer().orElseThrow(), Campaign::after).orElseThrow();
    }

    private Report report() {
        return play.reporter().report();
    }

    @Test
    void rewoundStepsDoNotCountButARewindDoesAndSoDoRetries() {
        jump();
        jump();
        play.timeline().rewindTo(90);
        play.timeline().rewindTo(60);
        play.retry();
        jump();

        assertThat(report().counts())
                .contains(Map.entry(Firing.ORDER, 2), Map.entry(Firing.STANCE, 2), Map.entry(Firing.SNAPSHOT, 2));
        assertThat(report())
                .extracting(Report::steps, Report::retries, Report::meddled)
                .containsExactly(120, 1, false);
    }

    @Test
    void theClockStopsAtTheWinEvenIfTheGameIsLeftAtTheSummary() {
        idle(30);
        Item exit = play.quest().world().items().stream()
                .filter(item -> item.kind() == ItemKind.EXIT)
                .findFirst()
                .orElseThrow();
        play.quest().player().body().placeAt(exit.x(), exit.y());
        play.cut(Timeline.KEYS);
        idle(70);
        assertThat(report().steps()).isEqualTo(31);
        sitAgain();

        assertThat(report().steps()).isEqualTo(31);
        assertThat(report().best()
                        .orElseThrow()
                        .markIn(LENS.open(report().best().orElseThrow().past())))
                .map(Mark::words)
                .contains("You won the level");
    }

    @Test
    void pointsAreThoseEarnedInThisLevel() {
        Quest next = play.quest().followedBy(YARD.plan(), 2);
        next.player().progress().earn(5);

        assertThat(new Reporter(next, new Timeline(next)).report().points()).isEqualTo(5);
    }

    @Test
    void theBestMomentOpensInTheLensLongAfterTheTimelineHasForgottenIt() {
        int best = fell(Kind.GOBLIN, 2);
        fell(Kind.GOBLIN, 0);
        idle(Timeline.STEPS_KEPT + 200);

        for (int sitting = 0; sitting < 2; sitting++) {
            Highlight highlight = report().best().orElseThrow();
            assertThat(highlight.step()).isLessThan(play.timeline().oldest());
            assertThat(highlight.feat().words()).isEqualTo("You felled a goblin with a blow of 6, through 2 shields");
            Mark mark = highlight.markIn(LENS.open(highlight.past())).orElseThrow();
            assertThat(mark.words()).endsWith("it was fatal");
            assertThat(mark.creatures()).endsWith(best);
            Map<Firing, Integer> counts = report().counts();
            sitAgain();
            assertThat(report().counts()).isEqualTo(counts);
        }
    }

    @Test
    void aRewoundFeatGivesWayToTheOneBeforeIt() {
        fell(Kind.GOBLIN, 0);
        int between = play.timeline().now();
        fell(Kind.ARCHER, 1);
        assertThat(report().best().orElseThrow().feat().words()).contains("an archer");
        sitAgain();
        play.timeline().rewindTo(between);

        assertThat(report().best().orElseThrow().feat().words()).contains("a goblin");
    }

    @Test
    void neitherAMenuNorAnotherSittingHidesTheConsoleButARewindUndoesIt() {
        idle(10);
        play.cut(Action.SWAP_MODES.id());
        idle(10);
        assertThat(report().meddled()).isFalse();
        play.timeline().cut("levelup player");
        sitAgain();
        play.cut(Action.SWAP_MODES.id());
        idle(10);
        sitAgain();
        assertThat(report().meddled()).isTrue();

        play.timeline().rewindTo(19);
        assertThat(report().meddled()).isFalse();
    }

    @Test
    void theLessonOfAnOwnMapIsThePatternThatStoodOut() {
        jump();
        assertThat(Campaign.lessonOf(YARD, report())).isEqualTo(DesignPattern.STATE);
        play.retry();
        assertThat(Campaign.lessonOf(YARD, report())).isEqualTo(DesignPattern.MEMENTO);
    }
}
