package patternkeep.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a user's file up to a size limit. A failure is a {@link BadInputException} with a plain message. */
public final class UserFileReader {
    public static final int MEBIBYTE = 1 << 20;

    private UserFileReader() {}

    public static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw BadInputException.inFile(name, "this is not a valid file name on this system");
        }
    }

    public static byte[] read(Path path, int limitMebibytes) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw BadInputException.inFile(name, "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return read(name, in, limitMebibytes);
        } catch (IOException e) {
            throw readError(name, e);
        }
    }

    /** Never reads past the limit, so an endless stream is refused as fast as a large file. */
    public static byte[] read(String name, InputStream in, int limitMebibytes) {
        try {
            byte[] bytes = in.readNBytes(limitMebibytes * MEBIBYTE + 1);
            if (bytes.length > limitMebibytes * MEBIBYTE) {
                throw BadInputException.inFile(name, "the file is larger than the limit of " + limitMebibytes + " MiB");
            }
            return bytes;
        } catch (IOException e) {
            throw readError(name, e);
        }
    }

    public static BadInputException readError(String name, IOException cause) {
        String reason = "cannot read the file: " + cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "no permission to read the file";
        }
        BadInputException error = BadInputException.inFile(name, reason);
        error.initCause(cause);
        return error;
    }
}
