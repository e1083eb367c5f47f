package patternkeep.tools.tape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;

/** The bytes of a tape, and its name for messages. */
final class Source {
    private final String name;
    private final byte[] bytes;

    Source(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static Source whole(Path file) throws IOException {
        if (Files.size(file) > Limits.FILE_BYTES) {
            String reason = "the file is larger than the limit of " + Limits.FILE_BYTES / UserFile.MEBIBYTE + " MiB";
            throw new BadInput(Place.startOf(file.toString()), reason);
        }
        return start(file, Limits.FILE_BYTES);
    }

    static Source start(Path file, int most) throws IOException {
        // Opening a pipe or a device could wait for ever.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInput(Place.startOf(file.toString()), "this is not a regular file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new Source(file.toString(), in.readNBytes(most));
        }
    }

    byte[] bytes() {
        return bytes;
    }

    /** A tape has no lines, so the column counts its bytes. */
    BadInput fault(int offset, String reason) {
        return new BadInput(new Place(name, 1, offset + 1), reason + " (at byte " + offset + ")");
    }
}
