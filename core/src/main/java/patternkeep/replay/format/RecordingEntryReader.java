package patternkeep.replay.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.io.PrintableText;
import patternkeep.rules.RulesVersion;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;

/** Turns the entries of a recording into segments. It drops what a rewind or a later change replaced. */
final class RecordingEntryReader {
    private final List<RecordedRunSegment> segments = new ArrayList<>();
    private final List<Command> knownCommands = new ArrayList<>();
    private byte[] dictionary = CompressedBytes.NO_DICTIONARY;
    private @Nullable CompressedBytes checkpoints;
    private PlayStatus status = PlayStatus.INITIAL;
    private int stepCount;
    private int commandCount;
    private int keyframeCount;

    List<RecordedRunSegment> segments() {
        return List.copyOf(segments);
    }

    PlayStatus status() {
        return status;
    }

    void read(ChunkReader in) {
        while (in.hasMore()) {
            int tag = in.readNumber(
                    RecordingEntryTag.STEP + RecordingLimits.COMMANDS - commandCount, "the number of commands");
            switch (tag) {
                case RecordingEntryTag.KEYFRAME -> readKeyframe(in);
                case RecordingEntryTag.REWIND -> readRewind(in);
                case RecordingEntryTag.STATUS ->
                    status = PlayStatus.fromCode(in.readNumber(PlayStatus.MAX_CODE, "a status"));
                case RecordingEntryTag.COMMAND_TEXT -> readCommandText(in);
                default -> readStep(in, tag - RecordingEntryTag.STEP);
            }
        }
    }

    private void readKeyframe(ChunkReader in) {
        int rulesVersion = in.readNumber(RulesVersion.current(), "the version of the rules");
        String cause = in.readCaption();
        CompressedBytes world = in.readCompressed(RecordingLimits.SNAPSHOT_BYTES);
        if (in.readNumber(1, "a flag") == 1) {
            checkpoints = in.readCompressed(RecordingLimits.SNAPSHOT_BYTES);
        }
        if (checkpoints == null) {
            throw in.error("the first keyframe has no checkpoints");
        }
        if (++keyframeCount > RecordingLimits.KEYFRAMES) {
            throw in.error("the number of keyframes goes past the limit");
        }
        int now = segments.isEmpty() ? 0 : lastSegment(in).end();
        if (!segments.isEmpty() && lastSegment(in).firstStep() == now) {
            segments.remove(segments.size() - 1);
        }
        segments.add(
                new RecordedRunSegment(now, rulesVersion, cause, new StoredKeyframe(world, checkpoints, dictionary)));
        if (keyframeCount == 1) {
            dictionary = world.decompress(dictionary);
        }
    }

    private void readRewind(ChunkReader in) {
        int step = in.readNumber(lastSegment(in).end(), "a rewind");
        while (lastSegment(in).firstStep() > step) {
            segments.remove(segments.size() - 1);
        }
        lastSegment(in).truncateAt(step);
    }

    private void readCommandText(ChunkReader in) {
        String text = in.readText(RecordingLimits.TEXT_BYTES);
        if (knownCommands.size() == RecordingLimits.DISTINCT_COMMANDS) {
            throw in.error("the number of different commands goes past the limit");
        }
        knownCommands.add(
                CommandCodec.decode(text).orElseThrow(() -> in.error("unknown command " + PrintableText.quote(text))));
    }

    private void readStep(ChunkReader in, int count) {
        RecordedRunSegment segment = lastSegment(in);
        if (++stepCount > RecordingLimits.STEPS
                || segment.end() - segment.firstStep() == RecordingLimits.STEPS_PER_SEGMENT) {
            throw in.error("the number of ticks goes past the limit");
        }
        commandCount += count;
        List<Command> step = new ArrayList<>();
        while (step.size() < count) {
            step.add(knownCommands.get(in.readNumber(knownCommands.size() - 1, "a command's number")));
        }
        segment.add(List.copyOf(step), in.readFingerprint());
    }

    private RecordedRunSegment lastSegment(ChunkReader in) {
        if (segments.isEmpty()) {
            throw in.error("the recording does not begin with a keyframe");
        }
        return segments.get(segments.size() - 1);
    }
}
