package patternkeep.campaign.saves;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.level.Level;
import patternkeep.replay.ReplayFolder;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.format.RecordingSummary;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.levels.MapLevelRunner;

/** A real process plays in the same folder as this one, and is killed. */
class KilledInPlayTest {
    private static final int STEPS = 400;

    static final class GameProcess {
        private GameProcess() {}

        public static void main(String[] arguments) {
            Level yard = YardTestLevel.level();
            PlaySession play = PlaySession.begin(
                    Path.of(arguments[0]), yard, new MapLevelRunner(yard.plan(), 1), System.err::println);
            RandomInputPlayer randomPlayer = new RandomInputPlayer(1);
            // It ends by itself only if the test is gone.
            while (play.timeline().currentStep() < 100 * STEPS) {
                randomPlayer.play(play.mapRunner(), play.timeline());
                LockSupport.parkNanos(play.timeline().currentStep() < STEPS ? 0 : 2_000_000);
            }
        }
    }

    @Test
    @Timeout(120)
    void aRunningGameIsLeftAloneAndAKilledOneContinues(@TempDir Path home) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process otherGame = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-cp",
                        System.getProperty("java.class.path"),
                        GameProcess.class.getName(),
                        home.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> notices = new CopyOnWriteArrayList<>();
        SaveLoader saves = new SaveLoader(home, notices::add);
        Level yard = YardTestLevel.level();
        Path theirs = home.resolve("replays/000001.replay");
        int written;
        try {
            awaitSteps(new ReplayFolder(home).last(), STEPS, otherGame);
            assertThat(saves.findOffer()).isEmpty();
            try (PlaySession ours = PlaySession.begin(home, yard, new MapLevelRunner(yard.plan(), 2), notices::add)) {
                new RandomInputPlayer(2).play(ours.mapRunner(), ours.timeline(), 50);
                written = awaitSteps(theirs, awaitSteps(theirs, STEPS, otherGame) + 1, otherGame);
                assertThat(saves.findOffer()).isEmpty();
            }
        } finally {
            otherGame.destroyForcibly().waitFor();
        }
        assertThat(ReplayPlayback.open(new ReplayFolder(home).last()).length()).isEqualTo(50);
        Files.delete(saves.findOffer().orElseThrow().file());

        ReplayPlayback replay = ReplayPlayback.open(theirs);
        assertThat(replay.isFinished()).isFalse();
        assertThat(replay.length()).isGreaterThanOrEqualTo(written);
        assertThat(replay.firstDivergence()).isEmpty();

        ContinueOffer offer = saves.findOffer().orElseThrow();
        assertThat(offer.resumePoint()).isIn(ContinueOffer.ResumePoint.CUT_OFF, ContinueOffer.ResumePoint.RETRY);
        assertThat(offer.steps()).isGreaterThanOrEqualTo(written);
        try (PlaySession play = saves.resume(offer, level -> level).orElseThrow()) {
            MapLevelRunner twin = new MapLevelRunner(yard.plan(), 1);
            new RandomInputPlayer(1).play(twin, new RewindTimeline(twin), offer.steps() - 1);
            // One step back, because the kill may have come between the last step and its change.
            play.timeline().rewindTo(offer.steps() - 1);
            assertThat(play.mapRunner().snapshot()).isEqualTo(twin.snapshot());
        }
        assertThat(notices).isEmpty();
    }

    private static int awaitSteps(Path replay, int wanted, Process writer) throws InterruptedException {
        while (true) {
            int steps =
                    RecordingSummary.read(replay).map(RecordingSummary::steps).orElse(0);
            if (steps >= wanted) {
                return steps;
            }
            assertThat(writer.waitFor(10, TimeUnit.MILLISECONDS))
                    .as("the game has ended")
                    .isFalse();
        }
    }
}
