package patternkeep.replay.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.level.files.MapFileBundle;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;

/** The contents of a replay file or a save file. Reading one does not yet restore a world or load the level. */
public final class Recording {
    private final String fileName;
    private final RecordingHeader header;
    private final String title;
    private final RecordingChunkReader levelChunk;
    private final NavigableMap<Integer, RecordedRunSegment> segments;
    private final SavedLevelStatus status;
    private final FighterHistory fighterHistory;
    private final boolean carriesCode;
    private final Optional<BadInputException> endDamage;

    private Recording(ReplayFileNameAndBytes file) {
        fileName = file.name();
        header = RecordingHeader.read(file);
        RecordingChunkSplitter chunks = new RecordingChunkSplitter(file, header);
        title = chunks.nextRequired().readCaption();
        levelChunk = chunks.nextRequired();
        RecordingEntryReader reader = new RecordingEntryReader();
        for (Optional<RecordingChunkReader> chunk = chunks.next(); chunk.isPresent(); chunk = chunks.next()) {
            reader.read(chunk.get());
        }
        segments = reader.segments();
        status = reader.status();
        fighterHistory = reader.fighterHistory();
        carriesCode =
                segments.values().stream().anyMatch(segment -> !segment.code().isEmpty());
        endDamage = chunks.endDamage();
        if (segments.isEmpty()) {
            throw chunks.missingChunkError();
        }
    }

    /** Throws {@link BadInputException} for bad contents, and {@link IOException} if the file cannot be read. */
    public static Recording read(Path file) throws IOException {
        return new Recording(ReplayFileNameAndBytes.readAll(file));
    }

    public static Recording of(String name, byte[] bytes) {
        return new Recording(new ReplayFileNameAndBytes(name, bytes));
    }

    /** Like {@link #read}, but a file that cannot be read is a {@link BadInputException} too. */
    public static Recording open(Path file) {
        try {
            return read(file);
        } catch (IOException e) {
            throw UserFileReader.readError(file.toString(), e);
        }
    }

    /** For error messages. */
    public String fileName() {
        return fileName;
    }

    /** Every version of every source file that it carries. */
    public List<SourceFile> carriedFiles() {
        return segments.values().stream()
                .map(RecordedRunSegment::code)
                .distinct()
                .flatMap(code -> code.files().stream())
                .distinct()
                .toList();
    }

    /** If the level is finished, this includes it. */
    public FighterHistory fighterHistory() {
        return fighterHistory;
    }

    public String title() {
        return title;
    }

    /** Never empty. Only the last segment may have no steps. */
    public List<RecordedRunSegment> segments() {
        return List.copyOf(segments.values());
    }

    /** The segments that hold the steps from {@code fromStep} up to, but not including, {@code toStep}. */
    public List<TimelineSegment> segments(int fromStep, int toStep) {
        return segments.values().stream()
                .filter(segment -> Math.max(fromStep, segment.firstStep()) < Math.min(toStep, segment.end()))
                .map(segment -> new TimelineSegment(
                        segment.firstStep(), segment.keyframe().world(), segment.cause(), segment.stepsBefore(toStep)))
                .toList();
    }

    /** The earliest step from which this code can run every step up to {@code end}. */
    public int firstStepPlayedWith(CompiledUserCode code, int end) {
        if (!carriesCode) {
            return 0;
        }
        int first = end;
        for (RecordedRunSegment segment :
                segments.headMap(end, false).descendingMap().values()) {
            if (!segment.code().isPartOf(code)) {
                break;
            }
            first = segment.firstStep();
        }
        return first;
    }

    /** The last segment that begins at or before this step. */
    public RecordedRunSegment segmentAt(int step) {
        return segments.floorEntry(step).getValue();
    }

    public int length() {
        return segments.lastEntry().getValue().end();
    }

    public SavedLevelStatus status() {
        return status;
    }

    /** False if the game was killed or is still running. */
    public boolean isClosed() {
        return header.closed();
    }

    /** What is wrong with the end of the file, if anything. The segments hold everything before that point. */
    public Optional<BadInputException> endDamage() {
        return endDamage;
    }

    /** Only a recording that the game did not close may have an incomplete end. */
    public void requireCompleteIfClosed() {
        if (isClosed() && endDamage.isPresent()) {
            throw endDamage.get();
        }
    }

    /** Decompresses and parses the level again on each call. */
    public Level level() {
        RecordingChunkReader in = levelChunk.copy();
        MapFileBundle files = LevelFilesCodec.read(in);
        if (files.isEmpty()) {
            throw in.error("the recording does not contain its level");
        }
        try {
            return LevelLoader.open(files);
        } catch (BadInputException e) {
            throw in.error("the level in the recording cannot be read: " + e.getMessage());
        }
    }
}
