package patternkeep.tools.replays;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.tools.storage.AtomicFile;
import patternkeep.tools.storage.Claim;
import patternkeep.tools.storage.NumberedFiles;
import patternkeep.tools.tape.TapeLabel;

/** The folder {@code replays}: {@code last.replay}, and the few plays before it under rising numbers. */
public final class ReplayShelf {
    private static final int OLDER_KEPT = 9;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Path folder;
    private final NumberedFiles older;

    public ReplayShelf(Path home) {
        folder = home.resolve("replays");
        older = new NumberedFiles(folder, ".replay");
    }

    public Path last() {
        return folder.resolve("last.replay");
    }

    /** Newest first. It reads only the start of each file, and leaves out those that it cannot. */
    public List<TapeLabel> list() {
        List<Path> files = new ArrayList<>(List.of(last()));
        older.newestFirst().forEach(number -> files.add(older.file(number)));
        return files.stream().map(TapeLabel::of).flatMap(Optional::stream).toList();
    }

    /**
     * Makes these bytes the last replay, and opens it for more. If another game is still writing the one before, it
     * goes on under that file's new name.
     */
    public FileChannel begin(byte[] opening) throws IOException {
        Files.createDirectories(folder);
        Claim turn = Claim.await(folder.resolve(".lock"), PATIENCE);
        try (turn) {
            if (Files.exists(last())) {
                Files.move(last(), older.file(older.next()));
            }
            AtomicFile.write(last(), opening);
            older.newestFirst().stream().skip(OLDER_KEPT).map(older::file).forEach(ReplayShelf::discard);
            return FileChannel.open(last(), StandardOpenOption.WRITE);
        }
    }

    private static void discard(Path file) {
        try {
            if (!TapeLabel.isNewer(file)) {
                Files.delete(file);
            }
        } catch (IOException expected) {
            // Litter is no reason to lose a recording; the next play tries again.
        }
    }
}
