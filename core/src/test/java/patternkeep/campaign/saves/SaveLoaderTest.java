package patternkeep.campaign.saves;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import outside.FadingShield;
import patternkeep.campaign.saves.BackgroundRecorder.WriteQueue;
import patternkeep.input.InputAction;
import patternkeep.level.Level;
import patternkeep.replay.ReplayFolder;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.format.InMemoryRecorder;
import patternkeep.replay.format.RecordingSummary;
import patternkeep.replay.format.RecordingWriter;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.upgrades.Boon;

class SaveLoaderTest {
    private static final Level YARD = YardTestLevel.level();

    @TempDir
    Path home;

    private final List<String> notices = new CopyOnWriteArrayList<>();

    private PlaySession begin() {
        return PlaySession.begin(home, YARD, new MapLevelRunner(YARD.plan(), 1), notices::add);
    }

    private Path played(int steps) {
        try (PlaySession play = begin()) {
            IntStream.range(0, steps).forEach(step -> play.timeline().advance(List.of()));
        }
        return offer().file();
    }

    private ContinueOffer offer() {
        return new SaveLoader(home, notices::add).findOffer().orElseThrow();
    }

    private PlaySession resume() {
        return new SaveLoader(home, notices::add)
                .resume(offer(), level -> level)
                .orElseThrow();
    }

    private ReplayPlayback lastReplay() {
        return ReplayPlayback.open(new ReplayFolder(home).last());
    }

    @Test
    void continuingEqualsNeverHavingStopped() {
        for (int seed = 0; seed < 3; seed++) {
            Random random = new Random(seed);
            MapLevelRunner alone = new MapLevelRunner(YARD.plan(), 1);
            RewindTimeline unbroken = new RewindTimeline(alone);
            PlaySession play = begin();
            for (int session = 0; session < 3; session++) {
                long keys = random.nextLong();
                int steps = 100 + random.nextInt(400);
                new RandomInputPlayer(keys).play(alone, unbroken, steps);
                new RandomInputPlayer(keys).play(play.mapRunner(), play.timeline(), steps);
                play.close();
                play = resume();
                if (alone.world().outcome() == LevelOutcome.LOST) {
                    alone.retry();
                    unbroken.recordChange("retry");
                }
                assertThat(play.mapRunner().snapshot()).isEqualTo(alone.snapshot());

                int earlier = unbroken.currentStep() - random.nextInt(90);
                unbroken.rewindTo(earlier);
                play.timeline().rewindTo(earlier);
                assertThat(play.mapRunner().snapshot()).isEqualTo(alone.snapshot());
            }
            play.close();
            assertThat(lastReplay().length()).isEqualTo(unbroken.currentStep());
            assertThat(lastReplay().firstDivergence()).isEmpty();
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void aDeadFighterContinuesAtTheCheckpoint() {
        double x;
        try (PlaySession play = begin()) {
            while (!play.mapRunner().hasCheckpoint() && play.timeline().currentStep() < 200) {
                play.timeline().advance(List.of(InputAction.RIGHT.onPress()));
            }
            x = play.mapRunner().player().body().x();
            play.timeline().advance(List.of());
            play.mapRunner().player().moveBy(0, -20);
            play.timeline().recordChange("move into a pit");
            play.timeline().advance(List.of());
        }
        assertThat(offer())
                .extracting(ContinueOffer::title, ContinueOffer::resumePoint, ContinueOffer::hasCheckpoint)
                .containsExactly("The Yard", ContinueOffer.ResumePoint.RETRY, true);
        try (PlaySession play = resume()) {
            assertThat(play.mapRunner().player().alive()).isTrue();
            assertThat(play.mapRunner().player().body().x()).isEqualTo(x);
        }
    }

    @Test
    void aFinishedLevelLeadsToTheNextAndItsFighterSurvivesContinueAndRestart() {
        try (PlaySession play = begin()) {
            play.mapRunner().world().setOutcome(LevelOutcome.WON);
            play.finish(play.tracker().summary(), Boon.HASTE);
        }
        assertThat(offer().resumePoint()).isEqualTo(ContinueOffer.ResumePoint.NEXT_LEVEL);
        resume().close();
        assertThat(offer().resumePoint()).isEqualTo(ContinueOffer.ResumePoint.QUIT);
        try (PlaySession play = resume()) {
            assertThat(play.mapRunner().world().outcome()).isEqualTo(LevelOutcome.PLAYING);
            assertThat(play.mapRunner().player().progress().level()).isEqualTo(2);
            assertThat(play.mapRunner().player().progress().rank(Boon.HASTE)).isEqualTo(1);
            assertThat(play.mapRunner().player().progress().totals().levels()).isEqualTo(1);
            assertThat(play.mapRunner().restarted(5).player().progress().level())
                    .isEqualTo(2);
        }
    }

    @Test
    void anIncompleteLastWriteLosesOnlyTheEnd() throws IOException {
        Path file = played(200);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 3));
        try (PlaySession play = resume()) {
            assertThat(play.mapRunner().world().ticks()).isBetween(170, 200);
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void aDamagedSaveIsKeptAsideAndThePreviousOneOffered() throws IOException {
        Path previous = played(10);
        Path file = played(200);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 4;
        Files.write(file, bytes);
        assertThat(offer().file()).isEqualTo(previous);
        assertThat(file.resolveSibling(file.getFileName() + ".kept-1")).hasBinaryContent(bytes);
        assertThat(notices).singleElement().asString().contains("is damaged", "kept as");
    }

    @Test
    void aSaveThatNeedsAMissingClassNamesItAndIsLeftAsItIs() throws IOException {
        Path previous = played(10);
        MapLevelRunner runner = new MapLevelRunner(YARD.plan(), 1);
        runner.player().chain().wear(runner.world().newId(), new FadingShield(3));
        byte[] world = new String(runner.world().save().toBytes(), StandardCharsets.ISO_8859_1)
                .replace("outside.FadingShield", "outside.FaintedArmor")
                .getBytes(StandardCharsets.ISO_8859_1);
        RecordingWriter writer = new RecordingWriter("mine", YARD.files());
        writer.add(new RewindTimelineEntry.Keyframe(
                new LevelSnapshot(new Snapshot(world), runner.snapshot().checkpoints()), ""));
        Path file = Files.write(previous.resolveSibling("000009.save"), writer.drainWithHeader(true));
        SaveLoader loader = new SaveLoader(home, notices::add);

        assertThat(loader.resume(offer(), level -> level)).isEmpty();

        assertThat(file).exists();
        assertThat(loader.findOffer().orElseThrow().file()).isEqualTo(previous);
        assertThat(notices).singleElement().asString().contains("not changed", "needs the class outside.FaintedArmor");
    }

    @Test
    void aSaveWhoseCheckpointIsNonsenseIsKeptAsideToo() throws IOException {
        Path previous = played(10);
        Snapshot junk = new SnapshotWriter().writeLong(7).finish();
        Snapshot checkpoints = new SnapshotWriter()
                .writeBoolean(false)
                .writeLong(1)
                .writeLong(0)
                .writeSnapshot(junk)
                .finish();
        RecordingWriter writer = new RecordingWriter("forged", YARD.files());
        writer.add(new RewindTimelineEntry.Keyframe(
                new LevelSnapshot(new MapLevelRunner(YARD.plan(), 1).world().save(), checkpoints), ""));
        Files.write(previous.resolveSibling("000009.save"), writer.drainWithHeader(true));
        assertThat(new SaveLoader(home, notices::add).resume(offer(), level -> level))
                .isEmpty();
        assertThat(offer().file()).isEqualTo(previous);
    }

    @Test
    void oldFilesArePrunedButANewerGamesAreRefusedAndLeftUntouched() throws IOException {
        Path file = played(10);
        byte[] newer = InMemoryRecorder.asNewerVersion(Files.readAllBytes(file));
        Files.write(file, newer);
        Files.write(new ReplayFolder(home).last(), newer);
        assertThat(new SaveLoader(home, notices::add).findOffer()).isEmpty();
        assertThat(notices).singleElement().asString().contains("newer Patternkeep");

        IntStream.rangeClosed(1, 12).forEach(this::played);
        assertThat(file).hasBinaryContent(newer);
        assertThat(home.resolve("replays/000001.replay")).hasBinaryContent(newer);
        assertThat(home.resolve("saves").toFile().list()).hasSize(5 + 5 + 1);
        assertThat(new ReplayFolder(home).list())
                .extracting(RecordingSummary::steps)
                .containsExactly(12, 11, 10, 9, 8, 7, 6, 5, 4, 3);
    }

    @Test
    void aDiskThatCannotBeWrittenIsOneNoticeAndARunningGame() throws IOException {
        home = Files.createFile(home.resolve("not-a-folder"));
        try (PlaySession play = begin()) {
            new RandomInputPlayer(1).play(play.mapRunner(), play.timeline(), 200);
            assertThat(play.timeline().rewindTo(100)).isTrue();
        }
        assertThat(notices).singleElement().asString().contains("is not saved");
    }

    @Test
    void aDiskThatHangsCannotFillTheMemory() {
        WriteQueue queue = new WriteQueue();
        List<Boolean> answers = Stream.generate(() -> queue.add(writer -> {}, WriteQueue.MAX_BYTES / 4))
                .limit(9)
                .toList();
        assertThat(answers).containsOnlyOnce(false);
        assertThat(queue.drain()).hasSize(4);
    }
}
