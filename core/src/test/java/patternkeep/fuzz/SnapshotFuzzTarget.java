package patternkeep.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patternkeep.level.files.MapFileBundle;
import patternkeep.replay.format.HandMadeRecordings;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.MapLevelRunner;

/**
 * A keyframe in which some numbers are replaced by extreme ones, which random byte changes seldom produce. The input is
 * a list of edits of four bytes each: the sample, the number in it (two bytes), and the replacement.
 */
final class SnapshotFuzzTarget implements FuzzTarget {
    private static final int EDIT_BYTES = 4;
    private static final long[] INTEGERS = {
        0, 1, -1, 2, 3, 4, 101, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE
    };
    private static final double[] DOUBLES = {
        -1, 199, 1e9, -1e9, 1e300, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    private List<LevelSnapshot> samples = List.of();

    @Override
    public List<byte[]> seeds() {
        return List.of(new byte[] {0, 0, 99, 0}, new byte[] {1, 1, 99, 2}, new byte[] {2, 2, 99, 8});
    }

    @Override
    public boolean feed(byte[] input) {
        if (samples.isEmpty()) {
            samples = FuzzSeeds.plays().stream()
                    .map(play -> play.mapRunner.snapshot())
                    .toList();
        }
        if (input.length < EDIT_BYTES) {
            return false;
        }
        LevelSnapshot sample = samples.get(Byte.toUnsignedInt(input[0]) % samples.size());
        List<byte[]> numbers = numbersOf(sample.world());
        for (ByteBuffer edits = ByteBuffer.wrap(input); edits.remaining() >= EDIT_BYTES; ) {
            edits.get();
            numbers.set(edits.getChar() % numbers.size(), replacement(Byte.toUnsignedInt(edits.get())));
        }
        ByteArrayOutputStream world = new ByteArrayOutputStream();
        numbers.forEach(world::writeBytes);
        Recording recording = Recording.of(
                "a.save",
                HandMadeRecordings.ofMoment(
                        new LevelSnapshot(new Snapshot(world.toByteArray()), sample.checkpoints()),
                        MapFileBundle.EMPTY));
        if (!FuzzAssertions.accepts(() -> recording.segmentAt(0).keyframe().restoreRunner())) {
            return false;
        }
        // Continue does not catch errors during play, so the rules must be able to run any accepted keyframe.
        MapLevelRunner mapRunner = recording.segmentAt(0).keyframe().restoreRunner();
        FuzzAssertions.play(mapRunner, new RewindTimeline(mapRunner));
        return true;
    }

    /** A number ends at a byte without its top bit. */
    private static List<byte[]> numbersOf(Snapshot snapshot) {
        byte[] bytes = snapshot.toBytes();
        List<byte[]> numbers = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (bytes[end - 1] >= 0) {
                numbers.add(Arrays.copyOfRange(bytes, start, end));
                start = end;
            }
        }
        return numbers;
    }

    private static byte[] replacement(int choice) {
        int index = choice % (INTEGERS.length + DOUBLES.length);
        SnapshotWriter out = new SnapshotWriter();
        byte[] written = (index < INTEGERS.length
                        ? out.writeLong(INTEGERS[index])
                        : out.writeDouble(DOUBLES[index - INTEGERS.length]))
                .finish()
                .toBytes();
        // Without the version that every snapshot begins with.
        return Arrays.copyOfRange(written, 1, written.length);
    }
}
