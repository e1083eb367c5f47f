package patternkeep.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.campaign.saves.UserCodePlay;
import patternkeep.io.BadInputException;
import patternkeep.level.Level;
import patternkeep.replay.format.CarriedCode;
import patternkeep.replay.format.Recording;
import patternkeep.replay.format.RecordingWriter;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.SavedClassDetails;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;

class CarriedCodeTest {
    private static final String UNUSED = "class Unused implements Modifier { public void answer(StatQuery query) {} }";
    private static final String DRIFT = """
            class Drift extends Stance { int ticks;
                protected void tick(StanceContext fighter) { ticks += Speed.of(); }
            }""";

    @TempDir
    Path home;

    private static String speed(int speed) {
        return "class Speed { static int of() { return " + speed + "; } }";
    }

    /** The class is used from step 10 on, and reloaded at step 150. */
    private static void playWithAReload(UserCodePlay play) {
        play.idle(10).type("use player Drift").idle(140).reload(DRIFT, speed(2), UNUSED);
        play.idle(20);
    }

    @Test
    void aRecordingCarriesEachVersionOfWhatItUsedAndPlaysThemInTurn() {
        Recording recording;
        Snapshot end;
        try (UserCodePlay play = new UserCodePlay(home, DRIFT, speed(1), UNUSED)) {
            playWithAReload(play);
            end = play.session().mapRunner().world().save();
            recording = play.recording();
        }
        assertThat(recording.carriedFiles())
                .extracting(SourceFile::name)
                .containsExactly("Drift.java", "Speed.java", "Speed.java");
        assertThatThrownBy(() -> ReplayPlayback.of(recording).seek(20)).hasMessageContaining("code that is not loaded");

        try (ReplayPlayback replay = ReplayPlayback.ofTrusted(recording)) {
            assertThat(replay.firstDivergence()).isEmpty();
            IntStream.range(0, replay.length()).forEach(step -> replay.step());
            assertThat(replay.mapRunner().world().save()).isEqualTo(end);
            assertThat(replay.segments(0, 999))
                    .extracting(TimelineSegment::firstStep)
                    .containsExactly(150);
            replay.seek(140);
            assertThat(replay.segments(0, 999))
                    .extracting(TimelineSegment::firstStep)
                    .containsExactly(0, 10, 130);
        }
        assertThat(CompiledUserCode.installed()).isSameAs(CompiledUserCode.none());
    }

    @Test
    void aPlayThatUsesNoneOfTheLoadedClassesKeepsTheOlderFormat() throws IOException {
        try (UserCodePlay play = new UserCodePlay(home, UNUSED)) {
            assertThat(play.idle(5).recording().carriedFiles()).isEmpty();
        }
        assertThat(Files.readAllBytes(new ReplayFolder(home).last())[9]).isEqualTo((byte) 2);
    }

    @Test
    void continuingAnotherPersonsSaveDoesNotMakeItsCodeOnesOwn(@TempDir Path otherHome) throws IOException {
        try (UserCodePlay play = new UserCodePlay(otherHome, DRIFT, speed(1), UNUSED)) {
            playWithAReload(play);
            assertThat(new OwnCodeHistory(otherHome).foreignFileNames(play.recording(), List.of()))
                    .isEmpty();
        }
        try (UserCodePlay play = new UserCodePlay(home)) {
            play.session().close();
            Files.copy(otherHome.resolve("saves/000001.save"), home.resolve("saves/000009.save"));
            play.continueWith();

            assertThat(new OwnCodeHistory(home).foreignFileNames(play.idle(1).recording(), List.of()))
                    .containsExactly("Drift.java", "Speed.java");
        }
    }

    private static RecordingWriter writerCarrying(String... texts) {
        Level yard = YardTestLevel.level();
        LevelSnapshot start = new MapLevelRunner(yard.plan(), 1).snapshot();
        RecordingWriter writer = new RecordingWriter("made by hand", yard.files());
        for (String text : texts) {
            writer.add(
                    new RewindTimelineEntry.Keyframe(start, ""),
                    new CarriedCode(List.of(new SourceFile("Prank.java", text)), SavedClassDetails.NONE));
        }
        return writer;
    }

    @Test
    void carriedCodeMustPassTheAllowListEvenIfItIsTrusted() {
        byte[] file = writerCarrying("class Prank {\n long now() { return System.nanoTime(); } }")
                .drainWithHeader(true);

        assertThatThrownBy(() -> ReplayPlayback.ofTrusted(Recording.of("prank.replay", file)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("prank.replay:1:1: the code in the recording cannot be used: Prank.java:2:");
    }

    @Test
    void theNumberOfVersionsHasALimit() {
        String[] versions =
                IntStream.range(0, 501).mapToObj(number -> "// " + number).toArray(String[]::new);
        byte[] longest = writerCarrying(Arrays.copyOf(versions, 500)).drainWithHeader(true);

        assertThat(Recording.of("longest", longest).carriedFiles())
                .extracting(SourceFile::text)
                .containsExactly("// 499");
        assertThatThrownBy(() -> writerCarrying(versions)).hasMessageContaining("too large for a recording");
    }
}
