package patternkeep.tools.crash;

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
import patternkeep.rules.commands.Action;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.saves.Play;
import patternkeep.tools.saves.Saves;
import patternkeep.tools.tape.Studio;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.timeline.Timeline;

class CrashReportsTest {
    private static final Level LEVEL = Levels.open("1");
    private static final RuntimeException FAULT = new IllegalStateException("bell \u0007");

    @TempDir
    Path home;

    private final BlackBox box = new BlackBox();
    private final Quest quest = new Quest(LEVEL.plan(), 1);

    private CrashReport fileIn(Path... folders) {
        Thread thread = Thread.currentThread();
        return new CrashReports(List.of(folders)).file(thread, FAULT, box.evidenceFrom(thread));
    }

    /** Runs to the right, and then jumps while an observer throws. */
    private void crashAfter(int steps, Timeline timeline) {
        timeline.advance(List.of(Action.RIGHT.onPress()));
        while (timeline.now() < steps) {
            timeline.advance(List.of());
        }
        quest.events().subscribe(event -> {
            throw FAULT;
        });
        assertThatThrownBy(() -> timeline.advance(List.of(Action.JUMP.onPress())))
                .isSameAs(FAULT);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 120, 121})
    void theReplayEndsWithTheTickThatThrew(int steps) {
        Timeline timeline = new Timeline(quest);
        box.follow(LEVEL, timeline);
        crashAfter(steps, timeline);
        // As the console does when it takes a failed statement back.
        timeline.cut("tick");

        CrashReport report = fileIn(home);

        Replay replay = Replay.open(home.resolve("000001.replay"));
        assertThat(replay.length()).isEqualTo(steps + 1);
        assertThat(replay.commands(steps)).containsExactly(Action.JUMP.onPress());
        assertThat(replay.firstDivergence()).isEmpty();
        assertThat(replay.level().title()).isEqualTo(LEVEL.title());
        assertThat(CrashTape.isOne(replay)).isTrue();
        assertThat(report.text()).contains("The rules alone play the replay with no error", "--watch 000001.replay");
    }

    @Test
    void aWatchedReplayIsKeptUpToTheStepAfterItsPosition() {
        Replay watched =
                Replay.of(Tape.of("watched", new Studio(LEVEL, 1).mash(1, 300).sealed()));
        box.follow(watched);
        watched.seek(200);

        fileIn(home);

        Replay replay = Replay.open(home.resolve("000001.replay"));
        replay.seek(replay.length());
        watched.step();
        assertThat(replay.quest().world().save())
                .isEqualTo(watched.quest().world().save());
    }

    @Test
    void theFootageIsThatOfTheThreadThatFailed() throws InterruptedException {
        Timeline bots = new Timeline(quest);
        Thread bot = new Thread(() -> {
            box.follow(LEVEL, bots);
            bots.advance(List.of());
        });
        bot.start();
        bot.join();

        assertThat(box.evidenceFrom(bot).footage()).isPresent();
        assertThat(box.evidenceFrom(Thread.currentThread()).footage()).isEmpty();
    }

    @Test
    void continueGoesOnFromTheCheckpointAndARewindReachesTheLastWholeTick() {
        Play play = Play.begin(home, LEVEL, quest, System.err::println);
        box.follow(play);
        crashAfter(30, play.timeline());

        box.abandonPlay();

        assertThat(Replay.open(home.resolve("replays/last.replay")).firstDivergence())
                .isEmpty();
        Saves saves = new Saves(home, System.err::println);
        try (Play again =
                saves.resume(saves.offer().orElseThrow(), level -> level).orElseThrow()) {
            assertThat(again.quest().world().ticks()).isZero();
            again.timeline().rewindTo(29);
            assertThat(again.quest().world().ticks()).isEqualTo(29);
        }
    }

    @Test
    void halfAWorldIsNeverSaved() {
        try (Play play = Play.begin(home, LEVEL, quest, System.err::println)) {
            crashAfter(30, play.timeline());
        }

        assertThat(Replay.open(home.resolve("replays/last.replay")).firstDivergence())
                .isEmpty();
    }

    @Test
    void onlyTheLatestReportsAreKept() {
        Timeline timeline = new Timeline(quest);
        box.follow(LEVEL, timeline);
        timeline.advance(List.of());

        for (int i = 0; i < CrashReports.KEPT + 2; i++) {
            fileIn(home);
        }

        assertThat(home.toFile().list()).hasSize(2 * CrashReports.KEPT).contains("000003.txt", "000012.replay");
    }

    @Test
    void aFolderThatRefusesIsPassedOverAndWithNoneTheTextIsStillGiven() throws IOException {
        Path blocked = Files.createFile(home.resolve("a file")).resolve("crashes");

        assertThat(fileIn(blocked, home).file()).contains(home.resolve("000001.txt"));
        assertThat(fileIn(blocked).whereabouts()).contains("No folder", "IllegalStateException: bell <U+0007>");
    }

    @Test
    void theTrailKeepsTheLatestStepsAndNoTicks() {
        for (int page = 0; page < 1000; page++) {
            box.accept("page " + page);
            box.accept("tick " + page);
        }

        assertThat(fileIn(home).text())
                .contains("page 999", "There is no replay")
                .doesNotContain("page 1\n", "tick 9");
    }

    @Test
    void aLessonIsRunAgainByItsId() {
        box.accept("lesson page state 2 A stance");
        box.accept("lesson page command 1 A key and an if");

        assertThat(fileIn(home).text()).contains("patternkeep lessons --debug --verify command\n");
    }
}
