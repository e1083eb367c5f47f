package patternkeep.replay.format;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import patternkeep.level.files.MapFileBundle;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.RulesVersion;
import patternkeep.rules.TickRate;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;

/** Turns timeline entries into the bytes of a recording. It writes no file: the caller drains the bytes. */
public final class RecordingWriter {
    // The number that starts each kind of entry in a chunk. Stored files depend on these numbers.
    static final int KEYFRAME_TAG = 0;
    static final int REWIND_TAG = 1;
    static final int STATUS_TAG = 2;
    /** A command as text. Later steps refer to it by number. */
    static final int COMMAND_TEXT_TAG = 3;
    /** A step's tag is this plus the number of its commands. */
    static final int STEP_TAG = 4;

    // The bits of a keyframe's flags. Each says that a part follows, which is stored only when it has changed.
    static final int HAS_CHECKPOINTS = 1;
    static final int HAS_CODE = 2;
    static final int HAS_FIGHTER_HISTORY = 4;

    /** An incomplete write loses one chunk, so chunks are short. */
    private static final int STEPS_PER_CHUNK = TickRate.PER_SECOND / 2;

    private final RecordingChunkWriter chunk = new RecordingChunkWriter();
    private final ByteArrayOutputStream finishedChunks = new ByteArrayOutputStream();
    private final Map<Command, Integer> commandNumbers = new HashMap<>();
    private final CarriedCodeCodec codeCodec = new CarriedCodeCodec();
    private CarriedCode lastCode = CarriedCode.NONE;
    private FighterHistory fighterHistory = FighterHistory.CLEAN;
    private FighterHistory lastFighterHistory = FighterHistory.CLEAN;
    private int formatVersion = RecordingHeader.FORMAT_VERSION_WITHOUT_CODE;
    private byte[] dictionary = CompressedBytes.NO_DICTIONARY;
    private @Nullable Snapshot lastCheckpoints;
    private SavedLevelStatus status = SavedLevelStatus.INITIAL;
    private int length = RecordingHeader.SIZE;
    private int currentStep;
    private int stepCount;
    private int commandCount;
    private int keyframeCount;

    public RecordingWriter(String title, MapFileBundle files) {
        chunk.writeCaption(title);
        endChunk();
        LevelFilesCodec.write(files, chunk);
        endChunk();
    }

    /** For a play that uses no class of a user. */
    public void add(RewindTimelineEntry entry) {
        add(entry, CarriedCode.NONE);
    }

    /** {@code code} is stored only with a keyframe. */
    public void add(RewindTimelineEntry entry, CarriedCode code) {
        if (entry instanceof RewindTimelineEntry.Step step) {
            writeStep(step.commands(), (char) step.fingerprint());
        } else if (entry instanceof RewindTimelineEntry.Keyframe keyframe) {
            writeKeyframe(RulesVersion.current(), keyframe.cause(), keyframe.snapshot(), code);
        } else if (entry instanceof RewindTimelineEntry.Rewind rewind) {
            currentStep = rewind.step();
            chunk.writeNumber(REWIND_TAG).writeNumber(currentStep);
        }
    }

    public void add(SavedLevelStatus changed) {
        status = changed;
        chunk.writeNumber(STATUS_TAG).writeNumber(status.code());
    }

    /** It is stored with the next keyframe. */
    public void setFighterHistory(FighterHistory history) {
        fighterHistory = history;
    }

    /** Copies an earlier recording. Its keyframes keep their layout, because its fingerprints depend on that. */
    public void add(Recording earlier) {
        for (RecordedRunSegment segment : earlier.segments()) {
            writeKeyframe(
                    segment.rulesVersion(), segment.cause(), segment.keyframe().asStored(), segment.code());
            for (int step = segment.firstStep(); step < segment.end(); step++) {
                writeStep(segment.commands(step), segment.fingerprint(step));
            }
        }
    }

    private void writeStep(List<Command> step, char fingerprint) {
        if (stepCount % STEPS_PER_CHUNK == 0) {
            endChunk();
        }
        List<Integer> numbers = step.stream().map(this::numberOf).toList();
        currentStep++;
        stepCount++;
        commandCount += step.size();
        requireWithinLimit(stepCount <= RecordingLimits.STEPS && commandCount <= RecordingLimits.COMMANDS);
        chunk.writeNumber(STEP_TAG + step.size());
        numbers.forEach(chunk::writeNumber);
        chunk.writeFingerprint(fingerprint);
    }

    private int numberOf(Command command) {
        return commandNumbers.computeIfAbsent(command, unknown -> {
            String text = CommandCodec.encode(unknown);
            requireWithinLimit(commandNumbers.size() < RecordingLimits.DISTINCT_COMMANDS
                    && CommandCodec.decodeWithAnyWeapon(text).isPresent());
            chunk.writeNumber(COMMAND_TEXT_TAG).writeText(text);
            return commandNumbers.size();
        });
    }

    private void writeKeyframe(int rulesVersion, String cause, LevelSnapshot snapshot, CarriedCode code) {
        keyframeCount++;
        requireWithinLimit(keyframeCount <= RecordingLimits.KEYFRAMES);
        requireWithinLimit(
                Math.max(snapshot.world().size(), snapshot.checkpoints().size()) <= RecordingLimits.SNAPSHOT_BYTES);
        byte[] world = snapshot.world().toBytes();
        chunk.writeNumber(KEYFRAME_TAG)
                .writeNumber(rulesVersion)
                .writeCaption(cause)
                .writeCompressed(world, dictionary);
        writeChangedParts(snapshot.checkpoints(), code);
        // Most of a world never changes, so the first world is the compression dictionary for all others.
        if (keyframeCount == 1) {
            dictionary = world;
        }
    }

    private void writeChangedParts(Snapshot checkpoints, CarriedCode code) {
        int flags = (checkpoints.equals(lastCheckpoints) ? 0 : HAS_CHECKPOINTS)
                | (code.equals(lastCode) ? 0 : HAS_CODE)
                | (fighterHistory.equals(lastFighterHistory) ? 0 : HAS_FIGHTER_HISTORY);
        chunk.writeNumber(flags);
        if ((flags & HAS_CHECKPOINTS) != 0) {
            chunk.writeCompressed(checkpoints.toBytes(), dictionary);
        }
        if ((flags & HAS_CODE) != 0) {
            codeCodec.write(code, chunk);
        }
        if ((flags & HAS_FIGHTER_HISTORY) != 0) {
            chunk.writeNumber(fighterHistory.code());
        }
        if (flags > HAS_CHECKPOINTS) {
            formatVersion = RecordingHeader.FORMAT_VERSION;
        }
        lastCheckpoints = checkpoints;
        lastCode = code;
        lastFighterHistory = fighterHistory;
    }

    private void endChunk() {
        byte[] body = chunk.drain();
        if (body.length > 0) {
            byte[] framed = RecordingChunkSplitter.frame(body, length);
            length += framed.length;
            requireWithinLimit(length <= RecordingLimits.FILE_BYTES);
            finishedChunks.writeBytes(framed);
        }
    }

    /** If this throws, the bytes that were drained before are still a valid recording. */
    static void requireWithinLimit(boolean fits) {
        if (!fits) {
            throw new IllegalStateException("it is too large for a recording");
        }
    }

    /** Returns the new bytes since the last call. A reader uses them only once the new {@link #header} is written. */
    public byte[] drain() {
        endChunk();
        byte[] bytes = finishedChunks.toByteArray();
        finishedChunks.reset();
        return bytes;
    }

    public byte[] header(boolean closed) {
        return new RecordingHeader(length, currentStep, status, closed).toBytes(formatVersion);
    }

    /** Returns a complete file. Use it only for the first drain. */
    public byte[] drainWithHeader(boolean closed) {
        byte[] body = drain();
        return ByteBuffer.allocate(length).put(header(closed)).put(body).array();
    }
}
