package patternkeep.replay.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;

/** The raw bytes of a recording, and its file name for error messages. */
@SuppressWarnings("ArrayRecordComponent") // A file may have 48 MiB, so it is never copied or compared.
record ReplayFileNameAndBytes(String name, byte[] bytes) {
    static ReplayFileNameAndBytes readAll(Path file) throws IOException {
        if (Files.size(file) > RecordingLimits.FILE_BYTES) {
            String reason = "the file is larger than the limit of "
                    + RecordingLimits.FILE_BYTES / UserFileReader.MEBIBYTE + " MiB";
            throw new BadInputException(FilePosition.startOf(file.toString()), reason);
        }
        return readStart(file, RecordingLimits.FILE_BYTES);
    }

    static ReplayFileNameAndBytes readStart(Path file, int maxBytes) throws IOException {
        // Opening a pipe or a device could block for ever.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(FilePosition.startOf(file.toString()), "this is not a regular file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new ReplayFileNameAndBytes(file.toString(), in.readNBytes(maxBytes));
        }
    }

    /** A recording has no lines, so the error's column is the byte's position. */
    BadInputException errorAt(int offset, String reason) {
        return new BadInputException(new FilePosition(name, 1, offset + 1), reason + " (at byte " + offset + ")");
    }
}
