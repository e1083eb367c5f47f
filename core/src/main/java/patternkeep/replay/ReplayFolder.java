package patternkeep.replay;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.LockFile;
import patternkeep.io.NumberedFiles;
import patternkeep.replay.format.RecordingSummary;

/** The folder {@code replays}. It holds {@code last.replay}, and a few earlier plays in numbered files. */
public final class ReplayFolder {
    private static final int OLDER_KEPT = 9;
    private static final Duration LOCK_TIMEOUT = Duration.ofSeconds(10);

    private final Path folder;
    private final NumberedFiles older;

    public ReplayFolder(Path home) {
        folder = home.resolve("replays");
        older = new NumberedFiles(folder, ".replay");
    }

    public Path last() {
        return folder.resolve("last.replay");
    }

    /** Newest first. Reads only the start of each file, and skips the files that it cannot read. */
    public List<RecordingSummary> list() {
        List<Path> files = new ArrayList<>(List.of(last()));
        older.newestFirst().forEach(number -> files.add(older.file(number)));
        return files.stream()
                .map(RecordingSummary::read)
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * Starts a new {@code last.replay} with these bytes, and opens it for appending. The previous one is renamed. If
     * another game is still writing that one, it can go on.
     */
    public FileChannel beginLast(byte[] firstBytes) throws IOException {
        Files.createDirectories(folder);
        LockFile lock = LockFile.acquire(folder.resolve(".lock"), LOCK_TIMEOUT);
        try (lock) {
            if (Files.exists(last())) {
                Files.move(last(), older.file(older.nextNumber()));
            }
            AtomicFileWriter.write(last(), firstBytes);
            older.newestFirst().stream().skip(OLDER_KEPT).map(older::file).forEach(ReplayFolder::deleteOld);
            return FileChannel.open(last(), StandardOpenOption.WRITE);
        }
    }

    private static void deleteOld(Path file) {
        try {
            if (!RecordingSummary.isFromNewerGame(file)) {
                Files.delete(file);
            }
        } catch (IOException expected) {
            // Recording matters more than tidying. The next play tries again.
        }
    }
}
