package patternkeep.replay.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.rules.levelscripts.LevelOutcome;

/** What the first bytes of a recording say about it. The rest of the file is not read, and may be damaged. */
public record RecordingSummary(Path file, String title, int steps, LevelOutcome outcome, Instant time) {
    private static final int BYTES_TO_READ = 1024;

    /** Empty for any file that this version cannot open. */
    public static Optional<RecordingSummary> read(Path file) {
        try {
            ReplayFileNameAndBytes source = ReplayFileNameAndBytes.readStart(file, BYTES_TO_READ);
            RecordingHeader header = RecordingHeader.read(source);
            String title =
                    new RecordingChunkSplitter(source, header).nextRequired().readCaption();
            Instant time = Files.getLastModifiedTime(file).toInstant();
            return Optional.of(new RecordingSummary(
                    file, title, header.steps(), header.status().outcome(), time));
        } catch (IOException | BadInputException e) {
            return Optional.empty();
        }
    }

    public static boolean isFromNewerGame(Path file) throws IOException {
        return Files.isRegularFile(file)
                && RecordingHeader.isFromNewerGame(ReplayFileNameAndBytes.readStart(file, RecordingHeader.SIZE)
                        .bytes());
    }
}
