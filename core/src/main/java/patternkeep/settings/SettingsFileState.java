package patternkeep.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** What was found at the path of the settings, at one moment. */
sealed interface SettingsFileState {
    ParsedSettings contents();

    /** There is no file. */
    record Missing() implements SettingsFileState {
        @Override
        public ParsedSettings contents() {
            return ParsedSettings.defaults();
        }
    }

    /** Something is there, but its bytes could not be had. */
    record Unreadable(ParsedSettings contents) implements SettingsFileState {}

    /** The bytes, and what they say. */
    record Read(ByteBuffer bytes, ParsedSettings contents) implements SettingsFileState {}

    /** Looks at the file. If its bytes are still those of {@code last}, the answer is {@code last} itself. */
    static SettingsFileState read(Path path, SettingsFileState last) {
        if (Files.notExists(path)) {
            return new Missing();
        }
        try {
            byte[] bytes = bytesAt(path);
            if (last instanceof Read read && read.bytes().equals(ByteBuffer.wrap(bytes))) {
                return last;
            }
            return new Read(ByteBuffer.wrap(bytes), ParsedSettings.parse(path.toString(), bytes));
        } catch (BadInputException fault) {
            return new Unreadable(ParsedSettings.unreadable(fault));
        }
    }

    private static byte[] bytesAt(Path path) {
        FilePosition start = FilePosition.startOf(path.toString());
        // Opening a pipe would wait for a writer for ever.
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInputException(start, "this is not an ordinary file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(ParsedSettings.MAX_BYTES + 1);
            if (bytes.length > ParsedSettings.MAX_BYTES) {
                throw new BadInputException(
                        start, "the file is larger than the limit of " + ParsedSettings.MAX_BYTES / 1024 + " KiB");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException(start, "cannot read the file: " + SettingsDisk.causeOf(e));
        }
    }
}
