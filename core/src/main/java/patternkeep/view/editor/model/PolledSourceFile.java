package patternkeep.view.editor.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.io.AtomicFileWriter;
import patternkeep.usercode.SourceFile;

/**
 * A source file that other programs may change too. It notices their changes by polling, because file watching fails
 * on network drives, and it never writes over a change that it has not reported. Use it from one thread at a time.
 */
final class PolledSourceFile {
    /** Some programs save by emptying or removing the file first. So those two states must last for this many polls. */
    static final int POLLS_TO_TRUST_EMPTY = 10;

    /** On some disks the time of a change is not exact, so the bytes are compared now and then anyway. */
    private static final int POLLS_BETWEEN_READS = 20;

    private final Path path;
    private SourceFileEncoding encoding = SourceFileEncoding.DEFAULT;

    /** What this object last reported or wrote. Null stands for a missing file, here and in {@link #seen}. */
    private byte @Nullable [] known;

    private byte @Nullable [] seen;
    private int pollsUnchanged;
    private List<Object> attributes = List.of();

    PolledSourceFile(Path path) {
        this.path = path;
    }

    /** Reads the file at once. Empty if it is missing. */
    Optional<String> load() throws IOException {
        seen = read();
        return acceptSeen();
    }

    /** The new text, if another program has changed the file and has finished. */
    Optional<String> poll() throws IOException {
        List<Object> now = readAttributes();
        pollsUnchanged++;
        if (!now.equals(attributes) || isChanging() || pollsUnchanged % POLLS_BETWEEN_READS == 0) {
            see(read());
            attributes = now;
        }
        int pollsNeeded = seen == null || seen.length == 0 ? POLLS_TO_TRUST_EMPTY : 1;
        return isChanging() && pollsUnchanged >= pollsNeeded ? acceptSeen() : Optional.empty();
    }

    private void see(byte @Nullable [] bytes) {
        if (!Arrays.equals(bytes, seen)) {
            seen = bytes;
            pollsUnchanged = 0;
        }
    }

    /** Bytes that are not text throw an exception and are not accepted, so they are never written over. */
    private Optional<String> acceptSeen() {
        byte[] bytes = seen;
        if (bytes == null) {
            known = null;
            return Optional.empty();
        }
        String text = SourceFile.decode(path.toString(), bytes).text();
        encoding = SourceFileEncoding.of(bytes);
        known = bytes;
        return Optional.of(text);
    }

    /** Whether there is a change that has not been reported yet. */
    boolean isChanging() {
        return !Arrays.equals(seen, known);
    }

    boolean isMissing() {
        return known == null;
    }

    /** Returns false, and writes nothing, if another program has changed the file. */
    boolean write(String text) throws IOException {
        byte[] bytes = encode(text);
        boolean written = !isChanging() && AtomicFileWriter.writeIf(path, bytes, this::isUnchanged);
        if (written) {
            known = bytes;
            seen = bytes;
            attributes = List.of();
        }
        return written;
    }

    private boolean isUnchanged() throws IOException {
        see(read());
        return !isChanging();
    }

    byte[] encode(String text) {
        return encoding.encode(text);
    }

    private byte @Nullable [] read() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            // More than the limit, so that a save that grew past it is still recognised as our own.
            return in.readNBytes(4 * SourceFile.MAX_BYTES);
        } catch (NoSuchFileException missing) {
            return null;
        }
    }

    private List<Object> readAttributes() throws IOException {
        try {
            BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
            return List.of(found.lastModifiedTime(), found.size());
        } catch (NoSuchFileException missing) {
            return List.of("missing");
        }
    }
}
