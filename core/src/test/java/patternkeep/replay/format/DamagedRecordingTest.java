package patternkeep.replay.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.input.InputAction;
import patternkeep.io.BadInputException;
import patternkeep.level.Level;
import patternkeep.level.files.MapFileBundle;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.WorldStateJson;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;

class DamagedRecordingTest {
    private static final Level YARD = YardTestLevel.level();
    private static final byte[] CLOSED_RECORDING =
            new InMemoryRecorder(YARD, 1).playRandomly(1, 130).closedFile();

    private static ReplayPlayback open(byte[] bytes) {
        return ReplayPlayback.of(Recording.of("a.replay", bytes));
    }

    private static String refusal(byte[] bytes) {
        try {
            ReplayPlayback replay = open(bytes);
            replay.firstDivergence();
            replay.level();
            return "accepted";
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }

    @Test
    void aFinishedReplayCutAnywhereIsRefused() {
        assertThat(refusal(CLOSED_RECORDING)).isEqualTo("accepted");
        for (int length = 1; length < CLOSED_RECORDING.length; length++) {
            assertThat(refusal(Arrays.copyOf(CLOSED_RECORDING, length)))
                    .contains("incomplete", "(at byte " + length + ")");
        }
        assertThat(refusal(Arrays.copyOf(CLOSED_RECORDING, CLOSED_RECORDING.length + 1)))
                .contains("extra data after its end");
    }

    @Test
    void aFlippedBitAnywhereIsRefusedAndNeverTakenForANewerVersion() {
        for (int offset = 0; offset < CLOSED_RECORDING.length; offset++) {
            byte[] bytes = CLOSED_RECORDING.clone();
            bytes[offset] ^= (byte) (1 << (offset % 8));
            assertThat(refusal(bytes)).startsWith("a.replay:1:").doesNotContain("newer");
        }
    }

    @Test
    void anUnfinishedRecordingCutAnywhereLosesOnlyItsEnd() {
        byte[] complete =
                new InMemoryRecorder(YARD, 1).playRandomly(1, 130).writer.drainWithHeader(false);
        List<Integer> lengths = new ArrayList<>();
        for (int length = 1; length <= complete.length; length++) {
            try {
                lengths.add(Recording.of("a", Arrays.copyOf(complete, length)).length());
            } catch (BadInputException e) {
                assertThat(lengths)
                        .as("only a file without its first keyframe is refused")
                        .isEmpty();
            }
        }
        assertThat(lengths.stream().distinct()).containsExactly(0, 30, 60, 90, 120, 130);
    }

    @Test
    void zerosInPlaceOfTheLastWritesLoseOnlyTheEnd() {
        byte[] bytes = new InMemoryRecorder(YARD, 1).playRandomly(1, 110).writer.drainWithHeader(false);
        Arrays.fill(bytes, bytes.length - 150, bytes.length, (byte) 0);
        ReplayPlayback replay = open(bytes);
        assertThat(replay.length()).isBetween(30, 90);
        assertThat(replay.firstDivergence()).isEmpty();
    }

    @Test
    void foreignNewerAndOversizedFilesAreNamedAsSuch(@TempDir Path folder) throws IOException {
        assertThat(refusal(new byte[0])).contains("not a Patternkeep recording");
        assertThat(refusal(new byte[] {(byte) 0xAC, (byte) 0xED, 0, 5})).contains("not a Patternkeep recording");
        assertThat(refusal(InMemoryRecorder.asNewerVersion(CLOSED_RECORDING))).contains("newer Patternkeep");
        Path huge = folder.resolve("huge.replay");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(RecordingLimits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> ReplayPlayback.open(huge)).hasMessageContaining("limit of 48 MiB");
        assertThatThrownBy(() -> ReplayPlayback.open(folder)).hasMessageContaining("not a regular file");
        assertThatThrownBy(() -> ReplayPlayback.open(folder.resolve("gone"))).hasMessageContaining("no such file");
    }

    @Test
    void aZipBombIsNeverUnpacked() {
        RecordingChunkWriter honest = new RecordingChunkWriter()
                .writeNumber(RecordingWriter.KEYFRAME_TAG)
                .writeNumber(1)
                .writeCaption("");
        assertThat(refusal(withEntries(honest.writeCompressed(
                                new byte[RecordingLimits.SNAPSHOT_BYTES + 1], CompressedBytes.NO_DICTIONARY)
                        .drain())))
                .contains("is over the limit");

        RecordingChunkWriter lying = new RecordingChunkWriter()
                .writeNumber(RecordingWriter.KEYFRAME_TAG)
                .writeNumber(1)
                .writeCaption("");
        byte[] body = lying.writeCompressed(new byte[100], CompressedBytes.NO_DICTIONARY)
                .writeNumber(1)
                .writeCompressed(new byte[1], CompressedBytes.NO_DICTIONARY)
                .drain();
        body[3] = 10;
        assertThat(refusal(withEntries(body))).contains("not of the size that it claims");
    }

    @Test
    void nonsenseEntriesUnderAValidChecksumAreRefused() {
        Random random = new Random(5);
        for (int round = 0; round < 500; round++) {
            byte[] body = new byte[1 + random.nextInt(20)];
            random.nextBytes(body);
            body[0] = (byte) random.nextInt(6);
            assertThat(refusal(withEntries(body))).startsWith("a.replay:1:");
        }
    }

    @Test
    @Timeout(120)
    void nonsenseInASnapshotIsRefusedOrDiverges() {
        InMemoryRecorder recorder = new InMemoryRecorder(YARD, 1).playRandomly(1, 100);
        LevelSnapshot valid = recorder.mapRunner.snapshot();
        Set<String> verdicts = new HashSet<>();
        for (int offset = 0; offset < valid.world().size(); offset++) {
            byte[] world = valid.world().toBytes();
            world[offset] = (byte) (offset % 2 == 0 ? 0x7E : 0xFF);
            RecordingWriter writer = new RecordingWriter("forged", MapFileBundle.EMPTY);
            writer.add(new RewindTimelineEntry.Keyframe(
                    new LevelSnapshot(new Snapshot(world), new Snapshot(new byte[0])), ""));
            writer.add(new RewindTimelineEntry.Step(List.of(InputAction.PRIMARY.onPress()), 0));
            verdicts.add(watch(writer.drainWithHeader(true)));
        }
        assertThat(verdicts).containsExactlyInAnyOrder("refused", "diverged");
    }

    private static String watch(byte[] bytes) {
        try {
            ReplayPlayback replay = open(bytes);
            replay.step();
            WorldStateJson.of(replay.mapRunner().world());
            return replay.firstDivergence().isPresent() ? "diverged" : "accepted";
        } catch (BadInputException e) {
            return "refused";
        }
    }

    private static byte[] withEntries(byte[] entries) {
        return HandMadeRecordings.ofChunks(
                new RecordingChunkWriter().writeCaption("forged").drain(), new byte[2], entries);
    }
}
