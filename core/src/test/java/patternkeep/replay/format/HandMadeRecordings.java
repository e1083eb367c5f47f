package patternkeep.replay.format;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.level.files.MapFileBundle;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;

/** Builds recordings with valid checksums and no compression, so that edited bytes reach the parser. */
public final class HandMadeRecordings {
    private static final int SEGMENTS_KEPT = 2;
    private static final int VERSIONS_END = 12;
    private static final int LENGTH_AT = 16;

    private HandMadeRecordings() {}

    /** The end of a recording, in three chunks. Its snapshots use deflate's stored form, which does not compress. */
    public static byte[] uncompressed(Recording recording) {
        RecordingChunkWriter levelChunk = new RecordingChunkWriter();
        LevelFilesCodec.write(recording.level().files(), levelChunk);
        List<RecordedRunSegment> segments = recording.segments();
        ByteArrayOutputStream entries = new ByteArrayOutputStream();
        List<Command> knownCommands = new ArrayList<>();
        segments.stream()
                .skip(Math.max(0, segments.size() - SEGMENTS_KEPT))
                .forEach(segment -> write(segment, knownCommands, entries));
        entries.writeBytes(new RecordingChunkWriter()
                .writeNumber(RecordingWriter.STATUS_TAG)
                .writeNumber(recording.status().code())
                .drain());
        return ofChunks(
                new RecordingChunkWriter().writeCaption(recording.title()).drain(),
                levelChunk.drain(),
                entries.toByteArray());
    }

    private static void write(RecordedRunSegment segment, List<Command> knownCommands, ByteArrayOutputStream out) {
        RecordingChunkWriter chunk = new RecordingChunkWriter();
        out.writeBytes(chunk.writeNumber(RecordingWriter.KEYFRAME_TAG)
                .writeNumber(segment.rulesVersion())
                .writeCaption(segment.cause())
                .drain());
        writeUncompressed(segment.keyframe().asStored().world(), out);
        out.write(1);
        writeUncompressed(segment.keyframe().asStored().checkpoints(), out);
        for (int step = segment.firstStep(); step < segment.end(); step++) {
            for (Command command : segment.commands(step)) {
                if (!knownCommands.contains(command)) {
                    knownCommands.add(command);
                    chunk.writeNumber(RecordingWriter.COMMAND_TEXT_TAG).writeText(CommandCodec.encode(command));
                }
            }
            chunk.writeNumber(RecordingWriter.STEP_TAG + segment.commands(step).size());
            segment.commands(step).forEach(command -> chunk.writeNumber(knownCommands.indexOf(command)));
            chunk.writeFingerprint(segment.fingerprint(step));
        }
        out.writeBytes(chunk.drain());
    }

    /** Writes one final stored block: a marker byte, the length, the length's complement, and the data. */
    private static void writeUncompressed(Snapshot snapshot, ByteArrayOutputStream out) {
        int size = snapshot.size();
        ByteBuffer block = ByteBuffer.allocate(size + 5).order(ByteOrder.LITTLE_ENDIAN);
        block.put((byte) 1).putShort((short) size).putShort((short) ~size).put(snapshot.toBytes());
        out.writeBytes(new RecordingChunkWriter()
                .writeNumber(size)
                .writeNumber(block.capacity())
                .drain());
        out.writeBytes(block.array());
    }

    /** A closed recording with these chunks. */
    static byte[] ofChunks(byte[]... bodies) {
        ByteArrayOutputStream chunks = new ByteArrayOutputStream();
        for (byte[] body : bodies) {
            chunks.writeBytes(RecordingChunkSplitter.frame(body, RecordingHeader.SIZE + chunks.size()));
        }
        int length = RecordingHeader.SIZE + chunks.size();
        byte[] header =
                new RecordingHeader(length, 0, SavedLevelStatus.INITIAL, true).toBytes(RecordingHeader.FORMAT_VERSION);
        return ByteBuffer.allocate(length).put(header).put(chunks.toByteArray()).array();
    }

    /** The same bytes with valid checksums. The third chunk is made to run to the end of the file. */
    public static byte[] withValidChecksums(byte[] damaged) {
        byte[] bytes = damaged.clone();
        if (bytes.length < RecordingHeader.SIZE) {
            return bytes;
        }
        ByteBuffer file = ByteBuffer.wrap(bytes).putInt(LENGTH_AT, bytes.length);
        writeChecksum(file, 0, VERSIONS_END);
        writeChecksum(file, 0, RecordingHeader.SIZE - Integer.BYTES);
        int start = RecordingHeader.SIZE;
        for (int chunk = 1; bytes.length - start >= 2 * Integer.BYTES; chunk++) {
            int room = bytes.length - start - 2 * Integer.BYTES;
            int length = chunk == 3 ? room : Math.max(0, Math.min(room, file.getInt(start)));
            file.putInt(start, length);
            writeChecksum(file, start, start + Integer.BYTES + length);
            start += length + 2 * Integer.BYTES;
        }
        return bytes;
    }

    private static void writeChecksum(ByteBuffer file, int from, int to) {
        file.putInt(to, RecordingChunkSplitter.checksum(file.array(), from, to) + from);
    }

    /** A replay with one keyframe and one step. */
    public static byte[] ofMoment(LevelSnapshot moment, MapFileBundle files) {
        RecordingWriter writer = new RecordingWriter("forged", files);
        writer.add(new RewindTimelineEntry.Keyframe(moment, ""));
        writer.add(new RewindTimelineEntry.Step(List.of(InputAction.PRIMARY.onPress()), 0));
        return writer.drainWithHeader(true);
    }
}
