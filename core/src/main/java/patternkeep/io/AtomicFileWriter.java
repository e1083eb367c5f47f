package patternkeep.io;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Replaces a file in one step. If the process is killed, the file holds either all the old bytes or all the new ones.
 */
public final class AtomicFileWriter {
    private static final String SUFFIX = ".tmp";
    private static final int MAX_LINKS = 40;
    // A newer temporary file may belong to another copy of the game that is saving now.
    private static final Duration STALE_AFTER = Duration.ofMinutes(10);

    private AtomicFileWriter() {}

    /** Creates the file's folder if it is missing. A symbolic link stays a link, and the file keeps its permissions. */
    public static void write(Path file, byte[] bytes) throws IOException {
        writeIf(file, bytes, () -> true);
    }

    /** A question that may need the disk. */
    public interface Condition {
        boolean holds() throws IOException;
    }

    /** Replaces the file only if the condition holds when the new bytes are ready. Returns whether it did. */
    public static boolean writeIf(Path file, byte[] bytes, Condition condition) throws IOException {
        Path path = file.toAbsolutePath();
        Files.createDirectories(folderOf(path));
        Path target = followLinks(path);
        // A rename checks only the folder's permissions, so it would replace a read-only file.
        if (!Files.isWritable(target) && Files.exists(target)) {
            throw new AccessDeniedException(target.toString());
        }
        deleteStaleTemporaries(target);
        Path temporary = target.resolveSibling(prefixOf(target) + UUID.randomUUID() + SUFFIX);
        try {
            create(temporary, bytes, target);
            if (!condition.holds()) {
                return false;
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
        syncFolder(folderOf(target));
        return true;
    }

    /** Writes a new file with the permissions of another, and flushes it to the disk. A failure leaves no file. */
    static void create(Path file, byte[] bytes, Path permissionsSource) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (channel) {
            copyPermissions(permissionsSource, file);
            Channels.newOutputStream(channel).write(bytes);
            channel.force(true);
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(path.toString(), null, "the symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException expected) {
            // There is no earlier file, or this disk has no such permissions.
        }
    }

    /** Deletes the temporary files that killed processes left behind. */
    private static void deleteStaleTemporaries(Path target) {
        Pattern temporaryName =
                Pattern.compile(Pattern.quote(prefixOf(target)) + "[0-9a-f-]{36}" + Pattern.quote(SUFFIX));
        Instant staleBefore = Instant.now().minus(STALE_AFTER);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folderOf(target))) {
            for (Path file : files) {
                if (temporaryName.matcher(String.valueOf(file.getFileName())).matches()
                        && Files.getLastModifiedTime(file).toInstant().isBefore(staleBefore)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | DirectoryIteratorException expected) {
            // A failed clean-up must not fail the save. The next save tries again.
        }
    }

    /** Flushes the rename to the disk, so that it survives a power cut. */
    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException expected) {
            // Windows cannot open a folder. The file is complete anyway.
        }
    }

    private static String prefixOf(Path target) {
        return "." + target.getFileName() + ".";
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }
}
