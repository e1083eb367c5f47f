package patternkeep.tools.tape;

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
import patternkeep.rules.commands.Action;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.levels.Level;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.replays.StateJson;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.tiled.MapBundle;
import patternkeep.tools.timeline.Courtyard;
import patternkeep.tools.timeline.Entry;

class BadTapeTest {
    private static final Level YARD = Courtyard.level();
    private static final byte[] SEALED = new Studio(YARD, 1).mash(1, 130).sealed();

    private static Replay open(byte[] bytes) {
        return Replay.of(Tape.of("a.replay", bytes));
    }

    private static String refusal(byte[] bytes) {
        try {
            Replay replay = open(bytes);
            replay.firstDivergence();
            replay.level();
            return "accepted";
        } catch (BadInput e) {
            return e.getMessage();
        }
    }

    @Test
    void aFinishedReplayCutAnywhereIsRefused() {
        assertThat(refusal(SEALED)).isEqualTo("accepted");
        for (int length = 1; length < SEALED.length; length++) {
            assertThat(refusal(Arrays.copyOf(SEALED, length))).contains("cut short", "(at byte " + length + ")");
        }
        assertThat(refusal(Arrays.copyOf(SEALED, SEALED.length + 1))).contains("goes on after its end");
    }

    @Test
    void aFlippedBitAnywhereIsRefusedAndNeverTakenForANewerVersion() {
        for (int offset = 0; offset < SEALED.length; offset++) {
            byte[] bytes = SEALED.clone();
            bytes[offset] ^= (byte) (1 << (offset % 8));
            assertThat(refusal(bytes)).startsWith("a.replay:1:").doesNotContain("newer");
        }
    }

    @Test
    void anUnfinishedTapeCutAnywhereLosesOnlyItsEnd() {
        byte[] whole = new Studio(YARD, 1).mash(1, 130).writer.takeFile(false);
        List<Integer> lengths = new ArrayList<>();
        for (int length = 1; length <= whole.length; length++) {
            try {
                lengths.add(Tape.of("a", Arrays.copyOf(whole, length)).length());
            } catch (BadInput e) {
                assertThat(lengths)
                        .as("only a file without its first keyframe is refused")
                        .isEmpty();
            }
        }
        assertThat(lengths.stream().distinct()).containsExactly(0, 30, 60, 90, 120, 130);
    }

    @Test
    void zerosInPlaceOfTheLastWritesAreATornEnd() {
        byte[] bytes = new Studio(YARD, 1).mash(1, 110).writer.takeFile(false);
        Arrays.fill(bytes, bytes.length - 150, bytes.length, (byte) 0);
        Replay replay = open(bytes);
        assertThat(replay.length()).isBetween(30, 90);
        assertThat(replay.firstDivergence()).isEmpty();
    }

    @Test
    void foreignNewerAndOversizedFilesAreNamedAsSuch(@TempDir Path folder) throws IOException {
        assertThat(refusal(new byte[0])).contains("not a Patternkeep recording");
        assertThat(refusal(new byte[] {(byte) 0xAC, (byte) 0xED, 0, 5})).contains("not a Patternkeep recording");
        assertThat(refusal(Studio.newer(SEALED))).contains("newer Patternkeep");
        Path huge = folder.resolve("huge.replay");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> Replay.open(huge)).hasMessageContaining("limit of 48 MiB");
        assertThatThrownBy(() -> Replay.open(folder)).hasMessageContaining("not a regular file");
        assertThatThrownBy(() -> Replay.open(folder.resolve("gone"))).hasMessageContaining("no such file");
    }

    @Test
    void aZipBombIsNeverUnpacked() {
        Pen honest = new Pen().number(Tag.KEYFRAME).number(1).caption("");
        assertThat(refusal(forged(honest.packed(new byte[Limits.SNAPSHOT_BYTES + 1], Packed.NO_DICTIONARY)
                        .take())))
                .contains("goes past the limit");

        Pen lying = new Pen().number(Tag.KEYFRAME).number(1).caption("");
        byte[] body = lying.packed(new byte[100], Packed.NO_DICTIONARY)
                .number(1)
                .packed(new byte[1], Packed.NO_DICTIONARY)
                .take();
        body[3] = 10;
        assertThat(refusal(forged(body))).contains("not of the size that it claims");
    }

    @Test
    void nonsenseEntriesUnderAValidChecksumAreRefused() {
        Random random = new Random(5);
        for (int round = 0; round < 500; round++) {
            byte[] body = new byte[1 + random.nextInt(20)];
            random.nextBytes(body);
            body[0] = (byte) random.nextInt(6);
            assertThat(refusal(forged(body))).startsWith("a.replay:1:");
        }
    }

    @Test
    @Timeout(120)
    void nonsenseInASnapshotIsRefusedOrDiverges() {
        Studio studio = new Studio(YARD, 1).mash(1, 100);
        Moment sound = studio.quest.moment();
        Set<String> verdicts = new HashSet<>();
        for (int offset = 0; offset < sound.world().size(); offset++) {
            byte[] world = sound.world().toBytes();
            world[offset] = (byte) (offset % 2 == 0 ? 0x7E : 0xFF);
            TapeWriter writer = new TapeWriter("forged", MapBundle.EMPTY);
            writer.add(new Entry.Keyframe(new Moment(new Snapshot(world), new Snapshot(new byte[0])), ""));
            writer.add(new Entry.Step(List.of(Action.PRIMARY.onPress()), 0));
            verdicts.add(watch(writer.takeFile(true)));
        }
        assertThat(verdicts).containsExactlyInAnyOrder("refused", "diverged");
    }

    private static String watch(byte[] bytes) {
        try {
            Replay replay = open(bytes);
            replay.step();
            StateJson.of(replay.quest().world());
            return replay.firstDivergence().isPresent() ? "diverged" : "accepted";
        } catch (BadInput e) {
            return "refused";
        }
    }

    private static byte[] forged(byte[] entries) {
        return Forger.file(new Pen().caption("forged").take(), new byte[2], entries);
    }
}
