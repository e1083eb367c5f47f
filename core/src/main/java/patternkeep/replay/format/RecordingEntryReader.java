package patternkeep.replay.format;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import patternkeep.io.PrintableText;
import patternkeep.rules.RulesVersion;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;

/** Turns the entries of a recording into segments. It drops what a rewind or a later change replaced. */
final class RecordingEntryReader {
    private final NavigableMap<Integer, RecordedRunSegment> segments = new TreeMap<>();
    private final List<Command> knownCommands = new ArrayList<>();
    private byte[] dictionary = CompressedBytes.NO_DICTIONARY;
    private @Nullable CompressedBytes checkpoints;
    private SavedLevelStatus status = SavedLevelStatus.INITIAL;
    private final CarriedCodeCodec codeCodec = new CarriedCodeCodec();
    private CarriedCode code = CarriedCode.NONE;
    private boolean hasCarriedCode;
    private FighterHistory fighterHistory = FighterHistory.CLEAN;
    private int stepCount;
    private int commandCount;
    private int keyframeCount;

    /** By their first steps. */
    NavigableMap<Integer, RecordedRunSegment> segments() {
        return segments;
    }

    SavedLevelStatus status() {
        return status;
    }

    FighterHistory fighterHistory() {
        return fighterHistory;
    }

    void read(RecordingChunkReader in) {
        while (in.hasMore()) {
            int tag = in.readNumber(
                    RecordingWriter.STEP_TAG + RecordingLimits.COMMANDS - commandCount, "the number of commands");
            switch (tag) {
                case RecordingWriter.KEYFRAME_TAG -> readKeyframe(in);
                case RecordingWriter.REWIND_TAG -> readRewind(in);
                case RecordingWriter.STATUS_TAG ->
                    status = SavedLevelStatus.fromCode(in.readNumber(SavedLevelStatus.MAX_CODE, "a status"));
                case RecordingWriter.COMMAND_TEXT_TAG -> readCommandText(in);
                default -> readStep(in, tag - RecordingWriter.STEP_TAG);
            }
        }
    }

    private void readKeyframe(RecordingChunkReader in) {
        int rulesVersion = in.readNumber(RulesVersion.current(), "the version of the rules");
        String cause = in.readCaption();
        CompressedBytes world = in.readCompressed(RecordingLimits.SNAPSHOT_BYTES);
        readChangedParts(in);
        if (checkpoints == null) {
            throw in.error("the first keyframe has no checkpoints");
        }
        in.requireWithinLimit(++keyframeCount <= RecordingLimits.KEYFRAMES, "the number of keyframes");
        int now = segments.isEmpty() ? 0 : lastSegment(in).end();
        StoredKeyframe keyframe = new StoredKeyframe(world, checkpoints, dictionary);
        segments.put(now, new RecordedRunSegment(now, rulesVersion, cause, keyframe, code));
        if (keyframeCount == 1) {
            dictionary = world.decompress(dictionary);
        }
    }

    private void readChangedParts(RecordingChunkReader in) {
        int flags = in.readNumber(
                RecordingWriter.HAS_CHECKPOINTS | RecordingWriter.HAS_CODE | RecordingWriter.HAS_FIGHTER_HISTORY,
                "a flag");
        if ((flags & RecordingWriter.HAS_CHECKPOINTS) != 0) {
            checkpoints = in.readCompressed(RecordingLimits.SNAPSHOT_BYTES);
        }
        if ((flags & RecordingWriter.HAS_CODE) != 0) {
            code = codeCodec.read(in);
            hasCarriedCode = true;
        }
        if ((flags & RecordingWriter.HAS_FIGHTER_HISTORY) != 0) {
            fighterHistory = FighterHistory.fromCode(in.readNumber(FighterHistory.MAX_CODE, "a flag"));
        }
    }

    private void readRewind(RecordingChunkReader in) {
        int step = in.readNumber(lastSegment(in).end(), "a rewind");
        segments.tailMap(step, false).clear();
        lastSegment(in).truncateAt(step);
    }

    private void readCommandText(RecordingChunkReader in) {
        String text = in.readText(RecordingLimits.TEXT_BYTES);
        in.requireWithinLimit(
                knownCommands.size() < RecordingLimits.DISTINCT_COMMANDS, "the number of different commands");
        Optional<Command> command = hasCarriedCode ? CommandCodec.decodeWithAnyWeapon(text) : CommandCodec.decode(text);
        knownCommands.add(command.orElseThrow(() -> in.error("unknown command " + PrintableText.quote(text))));
    }

    private void readStep(RecordingChunkReader in, int count) {
        RecordedRunSegment segment = lastSegment(in);
        boolean segmentHasRoom = segment.end() - segment.firstStep() < RecordingLimits.STEPS_PER_SEGMENT;
        in.requireWithinLimit(++stepCount <= RecordingLimits.STEPS && segmentHasRoom, "the number of ticks");
        commandCount += count;
        List<Command> step = new ArrayList<>();
        while (step.size() < count) {
            step.add(knownCommands.get(in.readNumber(knownCommands.size() - 1, "a command's number")));
        }
        segment.add(List.copyOf(step), in.readFingerprint());
    }

    private RecordedRunSegment lastSegment(RecordingChunkReader in) {
        if (segments.isEmpty()) {
            throw in.error("the recording does not begin with a keyframe");
        }
        return segments.lastEntry().getValue();
    }
}
