package patternkeep.tools.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** What was found at the path of the settings, at one moment. */
sealed interface OnDisk {
    Contents contents();

    /** There is no file. */
    record Missing() implements OnDisk {
        @Override
        public Contents contents() {
            return Contents.none();
        }
    }

    /** Something is there, but its bytes could not be had. */
    record Unreadable(Contents contents) implements OnDisk {}

    /** The bytes, and what they say. */
    record Read(ByteBuffer bytes, Contents contents) implements OnDisk {}

    /** Looks at the file. If its bytes are still those of {@code last}, the answer is {@code last} itself. */
    static OnDisk at(Path path, OnDisk last) {
        if (Files.notExists(path)) {
            return new Missing();
        }
        try {
            byte[] bytes = bytesAt(path);
            if (last instanceof Read read && read.bytes().equals(ByteBuffer.wrap(bytes))) {
                return last;
            }
            return new Read(ByteBuffer.wrap(bytes), Contents.of(path.toString(), bytes));
        } catch (BadInput fault) {
            return new Unreadable(Contents.unreadable(fault));
        }
    }

    private static byte[] bytesAt(Path path) {
        Place start = Place.startOf(path.toString());
        // Opening a pipe would wait for a writer for ever.
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInput(start, "this is not an ordinary file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(Contents.MOST_BYTES + 1);
            if (bytes.length > Contents.MOST_BYTES) {
                throw new BadInput(
                        start, "the file is larger than the limit of " + Contents.MOST_BYTES / 1024 + " KiB");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInput(start, "cannot read the file: " + Disk.causeOf(e));
        }
    }
}
