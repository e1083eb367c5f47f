package patternkeep.crash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.input.InputAction;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.format.InMemoryRecorder;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.levels.MapLevelRunner;

class CrashReportWriterTest {
    private static final Level LEVEL = LevelLoader.open("1");
    private static final RuntimeException FAULT = new IllegalStateException("bell \u0007");

    @TempDir
    Path home;

    private final CrashContextTracker tracker = new CrashContextTracker();
    private final MapLevelRunner mapRunner = new MapLevelRunner(LEVEL.plan(), 1);

    private CrashReport writeReportIn(Path... folders) {
        Thread thread = Thread.currentThread();
        return new CrashReportWriter(List.of(folders)).write(thread, FAULT, tracker.contextOf(thread));
    }

    /** Runs to the right, and then jumps while an observer throws. */
    private void crashAfter(int steps, RewindTimeline timeline) {
        timeline.advance(List.of(InputAction.RIGHT.onPress()));
        while (timeline.currentStep() < steps) {
            timeline.advance(List.of());
        }
        mapRunner.events().subscribe(event -> {
            throw FAULT;
        });
        assertThatThrownBy(() -> timeline.advance(List.of(InputAction.JUMP.onPress())))
                .isSameAs(FAULT);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 120, 121})
    void theReplayEndsWithTheTickThatThrew(int steps) {
        RewindTimeline timeline = new RewindTimeline(mapRunner);
        tracker.track(LEVEL, timeline);
        crashAfter(steps, timeline);
        // The console does this when it undoes a failed statement.
        timeline.recordChange("tick");

        CrashReport report = writeReportIn(home);

        ReplayPlayback replay = ReplayPlayback.open(home.resolve("000001.replay"));
        assertThat(replay.length()).isEqualTo(steps + 1);
        assertThat(replay.commands(steps)).containsExactly(InputAction.JUMP.onPress());
        assertThat(replay.firstDivergence()).isEmpty();
        assertThat(replay.level().title()).isEqualTo(LEVEL.title());
        assertThat(CrashRecording.isCrashReplay(replay)).isTrue();
        assertThat(report.text()).contains("The rules alone play the replay with no error", "--watch 000001.replay");
    }

    @Test
    void aWatchedReplayIsKeptUpToTheStepAfterItsPosition() {
        ReplayPlayback watched = ReplayPlayback.of(Recording.of(
                "watched", new InMemoryRecorder(LEVEL, 1).playRandomly(1, 300).closedFile()));
        tracker.track(watched);
        watched.seek(200);

        writeReportIn(home);

        ReplayPlayback replay = ReplayPlayback.open(home.resolve("000001.replay"));
        replay.seek(replay.length());
        watched.step();
        assertThat(replay.mapRunner().world().save())
                .isEqualTo(watched.mapRunner().world().save());
    }

    @Test
    void theRecentPlayIsThatOfTheThreadThatFailed() throws InterruptedException {
        RewindTimeline bots = new RewindTimeline(mapRunner);
        Thread bot = new Thread(() -> {
            tracker.track(LEVEL, bots);
            bots.advance(List.of());
        });
        bot.start();
        bot.join();

        assertThat(tracker.contextOf(bot).recentPlay()).isPresent();
        assertThat(tracker.contextOf(Thread.currentThread()).recentPlay()).isEmpty();
    }

    @Test
    void continueGoesOnFromTheCheckpointAndARewindReachesTheLastWholeTick() {
        PlaySession play = PlaySession.begin(home, LEVEL, mapRunner, System.err::println);
        tracker.track(play);
        crashAfter(30, play.timeline());

        tracker.closeSession();

        assertThat(ReplayPlayback.open(home.resolve("replays/last.replay")).firstDivergence())
                .isEmpty();
        SaveLoader saves = new SaveLoader(home, System.err::println);
        try (PlaySession again =
                saves.resume(saves.findOffer().orElseThrow(), level -> level).orElseThrow()) {
            assertThat(again.mapRunner().world().ticks()).isZero();
            again.timeline().rewindTo(29);
            assertThat(again.mapRunner().world().ticks()).isEqualTo(29);
        }
    }

    @Test
    void aHalfUpdatedWorldIsNeverSaved() {
        try (PlaySession play = PlaySession.begin(home, LEVEL, mapRunner, System.err::println)) {
            crashAfter(30, play.timeline());
        }

        assertThat(ReplayPlayback.open(home.resolve("replays/last.replay")).firstDivergence())
                .isEmpty();
    }

    @Test
    void onlyTheLatestReportsAreKept() {
        RewindTimeline timeline = new RewindTimeline(mapRunner);
        tracker.track(LEVEL, timeline);
        timeline.advance(List.of());

        for (int i = 0; i < CrashReportWriter.REPORTS_KEPT + 2; i++) {
            writeReportIn(home);
        }

        assertThat(home.toFile().list())
                .hasSize(2 * CrashReportWriter.REPORTS_KEPT)
                .contains("000003.txt", "000012.replay");
    }

    @Test
    void aFolderThatRefusesIsPassedOverAndWithNoneTheTextIsStillGiven() throws IOException {
        Path blocked = Files.createFile(home.resolve("a file")).resolve("crashes");

        assertThat(writeReportIn(blocked, home).file()).contains(home.resolve("000001.txt"));
        assertThat(writeReportIn(blocked).locationMessage())
                .contains("The report could not be saved", "IllegalStateException: bell <U+0007>");
    }

    @Test
    void theReportKeepsTheLatestLogLinesAndNoTicks() {
        for (int page = 0; page < 1000; page++) {
            tracker.accept("page " + page);
            tracker.accept("tick " + page);
        }

        assertThat(writeReportIn(home).text())
                .contains("page 999", "There is no replay")
                .doesNotContain("page 1\n", "tick 9");
    }

    @Test
    void aLessonIsRunAgainByItsId() {
        tracker.accept("lesson page state 2 A stance");
        tracker.accept("lesson page command 1 A key and an if");

        assertThat(writeReportIn(home).text()).contains("patternkeep lessons --debug --verify command\n");
    }
}
