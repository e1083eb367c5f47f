package patternkeep.tools.saves;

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
import patternkeep.rules.levels.Quest;
import patternkeep.tools.levels.Level;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.replays.ReplayShelf;
import patternkeep.tools.tape.TapeLabel;
import patternkeep.tools.timeline.Courtyard;
import patternkeep.tools.timeline.Masher;
import patternkeep.tools.timeline.Timeline;

/** A real process plays in the same folder as this one, and is killed. */
class KilledInPlayTest {
    private static final int STEPS = 400;

    static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) {
            Level yard = Courtyard.level();
            Play play = Play.begin(Path.of(arguments[0]), yard, new Quest(yard.plan(), 1), System.err::println);
            Masher masher = new Masher(1);
            // It ends by itself only if the test is gone.
            while (play.timeline().now() < 100 * STEPS) {
                masher.play(play.quest(), play.timeline());
                LockSupport.parkNanos(play.timeline().now() < STEPS ? 0 : 2_000_000);
            }
        }
    }

    @Test
    @Timeout(120)
    void aRunningGameIsLeftAloneAndAKilledOneContinues(@TempDir Path home) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process victim = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        home.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> notices = new CopyOnWriteArrayList<>();
        Saves saves = new Saves(home, notices::add);
        Level yard = Courtyard.level();
        Path theirs = home.resolve("replays/000001.replay");
        int written;
        try {
            awaitSteps(new ReplayShelf(home).last(), STEPS, victim);
            assertThat(saves.offer()).isEmpty();
            try (Play ours = Play.begin(home, yard, new Quest(yard.plan(), 2), notices::add)) {
                new Masher(2).play(ours.quest(), ours.timeline(), 50);
                written = awaitSteps(theirs, awaitSteps(theirs, STEPS, victim) + 1, victim);
                assertThat(saves.offer()).isEmpty();
            }
        } finally {
            victim.destroyForcibly().waitFor();
        }
        assertThat(Replay.open(new ReplayShelf(home).last()).length()).isEqualTo(50);
        Files.delete(saves.offer().orElseThrow().file());

        Replay replay = Replay.open(theirs);
        assertThat(replay.isFinished()).isFalse();
        assertThat(replay.length()).isGreaterThanOrEqualTo(written);
        assertThat(replay.firstDivergence()).isEmpty();

        Offer offer = saves.offer().orElseThrow();
        assertThat(offer.point()).isIn(Offer.Point.CUT_OFF, Offer.Point.RETRY);
        assertThat(offer.steps()).isGreaterThanOrEqualTo(written);
        try (Play play = saves.resume(offer, level -> level).orElseThrow()) {
            Quest twin = new Quest(yard.plan(), 1);
            new Masher(1).play(twin, new Timeline(twin), offer.steps() - 1);
            // One step back, since the kill may have come between the last step and its cut.
            play.timeline().rewindTo(offer.steps() - 1);
            assertThat(play.quest().moment()).isEqualTo(twin.moment());
        }
        assertThat(notices).isEmpty();
    }

    private static int awaitSteps(Path replay, int wanted, Process writer) throws InterruptedException {
        while (true) {
            int steps = TapeLabel.of(replay).map(TapeLabel::steps).orElse(0);
            if (steps >= wanted) {
                return steps;
            }
            assertThat(writer.waitFor(10, TimeUnit.MILLISECONDS))
                    .as("the game has ended")
                    .isFalse();
        }
    }
}
