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

/** The folder {@code replays}: {@code last.replay}, and the few plays before it under rising numbers. */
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

    /** Newest first. It reads only the start of each file, and leaves out those that it cannot. */
    public List<RecordingSummary> list() {
        List<Path> files = new ArrayList<>(List.of(last()));
        older.newestFirst().forEach(number -> files.add(older.file(number)));
        return files.stream()
                .map(RecordingSummary::read)
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * Makes these bytes the last replay, and opens it for more. If another game is still writing the one before, it
     * goes on under that file's new name.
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
            // Litter is no reason to lose a recording; the next play tries again.
        }
    }
}
