package patternkeep.replay.format;

import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;
import patternkeep.level.Level;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.levels.MapLevelRunner;

/** Records a play into memory. */
public final class InMemoryRecorder {
    public final MapLevelRunner mapRunner;
    public final RewindTimeline timeline;
    public final RecordingWriter writer;

    public InMemoryRecorder(Level level, long seed) {
        this(level, seed, UnaryOperator.identity());
    }

    /** {@code editor} may change each entry before it is written. The checksums stay valid. */
    public InMemoryRecorder(Level level, long seed, UnaryOperator<RewindTimelineEntry> editor) {
        mapRunner = new MapLevelRunner(level.plan(), seed);
        timeline = new RewindTimeline(mapRunner);
        writer = new RecordingWriter(level.title(), level.files());
        writer.add(editor.apply(new RewindTimelineEntry.Keyframe(mapRunner.snapshot(), "")));
        timeline.entries().subscribe(entry -> writer.add(editor.apply(entry)));
    }

    public InMemoryRecorder playRandomly(long seed, int steps) {
        new RandomInputPlayer(seed).play(mapRunner, timeline, steps);
        return this;
    }

    public byte[] closedFile() {
        timeline.takeKeyframe();
        return writer.drainWithHeader(true);
    }

    public static int newestFormatVersion() {
        return RecordingHeader.FORMAT_VERSION;
    }

    /** The same file, with the next format version in its header. */
    public static byte[] asNewerVersion(byte[] recording) {
        byte[] bytes = recording.clone();
        bytes[9] = RecordingHeader.FORMAT_VERSION + 1;
        ByteBuffer.wrap(bytes).putInt(12, RecordingChunkSplitter.checksum(bytes, 0, 12));
        return bytes;
    }
}
