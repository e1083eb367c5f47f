package patternkeep.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Backs up a file as {@code NAME.kept-1}, {@code NAME.kept-2} and so on. It never overwrites an earlier backup. */
public final class FileBackup {
    private FileBackup() {}

    /** Writes the bytes that were read from the file to a new backup, and returns its path. */
    public static Path copy(Path file, byte[] bytes) throws IOException {
        Path backup = unusedName(file);
        AtomicFileWriter.create(backup, bytes, file);
        return backup;
    }

    /** Renames the file to a new backup, and returns its path. For a symbolic link, only the link is renamed. */
    public static Path move(Path file) throws IOException {
        return Files.move(file, unusedName(file));
    }

    private static Path unusedName(Path file) {
        for (int number = 1; ; number++) {
            Path name = file.resolveSibling(file.getFileName() + ".kept-" + number);
            if (!Files.exists(name, LinkOption.NOFOLLOW_LINKS)) {
                return name;
            }
        }
    }
}
