package patternkeep.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.TextDecoder;

/**
 * What the settings file held when it was last read or written.
 *
 * @param bytes null if the file is missing or could not be read
 * @param settings the defaults, unless the status is {@code PARSED}
 * @param writer holds the file's comments and unknown keys for the next save
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are compared with Arrays.equals.
record SettingsFileContents(
        Status status, byte @Nullable [] bytes, Settings settings, SettingsWriter writer, SettingsProblems problems) {
    // Far more than a person writes, and small enough that any content is parsed quickly.
    static final int MAX_BYTES = 64 * 1024;
    static final int MAX_LINES = 2000;

    enum Status {
        MISSING,
        /** The file cannot be read, is too large or is not text. */
        UNUSABLE,
        PARSED
    }

    /** Reads the file. Returns {@code last} if the bytes are the same as then. */
    static SettingsFileContents read(Path path, @Nullable SettingsFileContents last) {
        if (Files.notExists(path)) {
            return defaults(Status.MISSING, null);
        }
        try {
            byte[] bytes = readBytes(path);
            return last != null && Arrays.equals(bytes, last.bytes) ? last : parse(path.toString(), bytes);
        } catch (BadInputException error) {
            return unusable(null, error);
        }
    }

    static SettingsFileContents parse(String name, byte[] bytes) {
        SettingsWriter writer = new SettingsWriter();
        SettingsProblems problems = new SettingsProblems();
        try {
            String text = decode(name, bytes, problems);
            if (text.lines().count() > MAX_LINES) {
                throw BadInputException.inFile(name, "the file is longer than the limit of " + MAX_LINES + " lines");
            }
            Settings settings = new SettingsParser(writer, problems).parse(new TomlSource(name, text));
            return new SettingsFileContents(Status.PARSED, bytes, settings, writer, problems);
        } catch (BadInputException error) {
            return unusable(bytes, error);
        }
    }

    static SettingsFileContents justWritten(byte[] bytes, Settings settings, SettingsWriter writer) {
        return new SettingsFileContents(Status.PARSED, bytes, settings, writer, new SettingsProblems());
    }

    static boolean fitsLimits(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length <= MAX_BYTES
                && text.lines().count() <= MAX_LINES;
    }

    private static SettingsFileContents defaults(Status status, byte @Nullable [] bytes) {
        return new SettingsFileContents(
                status, bytes, Settings.defaults(), new SettingsWriter(), new SettingsProblems());
    }

    private static SettingsFileContents unusable(byte @Nullable [] bytes, BadInputException error) {
        SettingsFileContents contents = defaults(Status.UNUSABLE, bytes);
        contents.problems.addError(new BadInputException(error.position(), error.reason() + " (using the defaults)"));
        return contents;
    }

    private static byte[] readBytes(Path path) {
        String name = path.toString();
        // Opening a pipe would block until some program writes to it.
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw BadInputException.inFile(name, "this is not an ordinary file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw BadInputException.inFile(
                        name, "the file is larger than the limit of " + MAX_BYTES / 1024 + " KiB");
            }
            return bytes;
        } catch (IOException e) {
            throw BadInputException.inFile(name, "cannot read the file: " + causeOf(e));
        }
    }

    /** Falls back to Latin-1. Every known name is ASCII, so one accent in an old code page loses no setting. */
    private static String decode(String name, byte[] bytes, SettingsProblems problems) {
        try {
            return TextDecoder.decode(name, bytes);
        } catch (BadInputException error) {
            problems.addError(error);
            return TextDecoder.decode(name, bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** The cause in plain words: the message of a file-system exception is often just a path. */
    static String causeOf(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " already exists";
        }
        String cause = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(cause, "input/output error");
    }
}
