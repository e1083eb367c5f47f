package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.replay.ReplayFolder;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.WorldStateJson;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.levels.MapLevelRunner;

/**
 * Version 0.1.0 wrote or ran these files, and printed the expected texts. Only the digits of a checksum may change.
 *
 * <p>The bot won levels 4 and 7. The other two recordings are of a map with every kind of creature. In
 * {@code every-kind.replay}, the console adds every shield, modifier and observer, and fires every mode.
 */
class ReleasedFilesTest {
    private static final Path FILES = Path.of("src/test/resources/released");

    @TempDir
    Path home;

    private final StringWriter err = new StringWriter();
    private final List<String> notices = new CopyOnWriteArrayList<>();

    static Stream<String> recordings() {
        return Stream.of("level-4.replay", "level-7.replay", "every-kind.replay", "killed.save");
    }

    static List<String> scripts() throws IOException {
        try (Stream<Path> files = Files.list(FILES.resolve("scripts"))) {
            return files.map(file -> "scripts/" + file.getFileName())
                    .filter(name -> name.endsWith(".keep"))
                    .sorted()
                    .toList();
        }
    }

    private static String withoutChecksums(String text) {
        return text.replaceAll("\\b[0-9a-f]{16}\\b", "CHECKSUM").replace("\r\n", "\n");
    }

    private static String expected(String file) throws IOException {
        return withoutChecksums(Files.readString(FILES.resolve(file)));
    }

    private static String stateOf(MapLevelRunner mapRunner) {
        return withoutChecksums(WorldStateJson.of(mapRunner.world())) + "\n";
    }

    private String outputOf(String command, String file, String... options) {
        String[] args = Stream.concat(
                        Stream.of(command, FILES.resolve(file).toString(), "--home", home.toString()),
                        Stream.of(options))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        int exitCode = Main.run(args, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err, true));
        assertThat(exitCode).as(err.toString()).isZero();
        return withoutChecksums(out.toString());
    }

    private PlaySession continueNewestSave() {
        SaveLoader saves = new SaveLoader(home, notices::add);
        return saves.resume(saves.findOffer().orElseThrow(), level -> level).orElseThrow();
    }

    /** Its fighter came from an earlier level, and retried from a checkpoint. The game was killed between keyframes. */
    private PlaySession continueKilledGame() throws IOException {
        Files.copy(
                FILES.resolve("killed.save"),
                Files.createDirectories(home.resolve("saves")).resolve("000001.save"));
        return continueNewestSave();
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void aScriptPrintsTheSame(String script) throws IOException {
        assertThat(outputOf("run", script)).isEqualTo(expected(script.replace(".keep", ".txt")));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void aRecordingPrintsTheSameEndAndCommands(String file) throws IOException {
        assertThat(outputOf("replay", file)).isEqualTo(expected(file + ".json"));
        assertThat(outputOf("replay", file, "--commands")).isEqualTo(expected(file + ".commands.txt"));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void aRecordingCanBeWatchedAndJumpsOnlyWhereTheWorldWasChanged(String file) throws IOException {
        ReplayPlayback replay = ReplayPlayback.open(FILES.resolve(file));
        assertThat(replay.level().title()).isNotEmpty();
        while (replay.currentStep() < replay.length()) {
            if (replay.step()) {
                assertThat(replay.recording().segmentAt(replay.currentStep()).cause())
                        .as("the cause of a jump at step %d", replay.currentStep())
                        .isNotEmpty();
            }
        }
        assertThat(stateOf(replay.mapRunner())).isEqualTo(expected(file + ".json"));

        // The lens starts from these snapshots, so they must be in the current layout.
        assertThat(replay.segments(0, replay.length()))
                .extracting(TimelineSegment::start)
                .allMatch(
                        start -> MapLevelRunner.rerunFrom(start).world().save().equals(start));
    }

    @Test
    void aSaveContinuesFromItsLastTickWithItsSummary() throws IOException {
        try (PlaySession play = continueKilledGame()) {
            assertThat(stateOf(play.mapRunner())).isEqualTo(expected("killed.save.json"));
            LevelSummary summary = play.tracker().summary();
            assertThat(summary)
                    .extracting(
                            LevelSummary::steps,
                            LevelSummary::points,
                            LevelSummary::retries,
                            it -> it.eligibility().usedConsole())
                    .containsExactly(640, 65L, 1, true);
            assertThat(summary.counts().values()).containsExactly(38, 5, 32, 18, 12, 14, 2, 5, 1);
            assertThat(summary.bestMoment().orElseThrow().move().description())
                    .isEqualTo("You killed an eye with a hit of 24");
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void aSaveKeepsItsRewindItsCheckpointAndItsFighter() throws IOException {
        try (PlaySession play = continueKilledGame()) {
            play.timeline().rewindTo(100);
            assertThat(stateOf(play.mapRunner()))
                    .contains("\"tick\": 100,", "\"x\": 1.375, \"y\": 2.6, \"health\": 111");
            play.retry();
            String fighter = "\"health\": 125, \"stance\": \"standing\", \"level\": 4, \"points\": 1290";
            assertThat(stateOf(play.mapRunner())).contains("\"tick\": 1,", fighter);
            assertThat(stateOf(play.mapRunner().restarted(1))).contains("\"tick\": 0,", fighter);
        }
    }

    @Test
    void aContinuedSaveReplaysAndContinuesAgain() throws IOException {
        PlaySession play = continueKilledGame();
        try (play) {
            play.timeline().rewindTo(500);
            IntStream.range(0, 300).forEach(step -> play.timeline().advance(List.of()));
        }
        ReplayPlayback replay = ReplayPlayback.open(new ReplayFolder(home).last());
        assertThat(replay.length()).isEqualTo(800);
        assertThat(replay.firstDivergence()).isEmpty();
        try (PlaySession again = continueNewestSave()) {
            assertThat(again.timeline().oldestStep()).isZero();
            assertThat(again.mapRunner().world().save())
                    .isEqualTo(play.mapRunner().world().save());
        }
        assertThat(notices).isEmpty();
    }
}
