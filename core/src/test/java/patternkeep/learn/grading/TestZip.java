package patternkeep.learn.grading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Files for a test, which can be written as a zip or as a folder. Each file is newer than the one before it. */
final class TestZip {
    /** Offsets in an entry of a zip's central directory. */
    static final int FLAGS = 8;

    static final int CHECKSUM = 16;
    static final int UNPACKED_SIZE = 24;

    private static final long FIRST_TIME = 1_700_000_000_000L;

    private final Map<String, byte[]> files = new LinkedHashMap<>();

    TestZip add(String name, String text) {
        return add(name, text.getBytes(StandardCharsets.UTF_8));
    }

    TestZip add(String name, TestZip zip) {
        return add(name, zip.bytes());
    }

    TestZip add(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    byte[] bytes() {
        return bytes(StandardCharsets.UTF_8);
    }

    byte[] bytes(Charset names) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        long time = FIRST_TIME;
        try (ZipOutputStream zip = new ZipOutputStream(out, names)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                time += 60_000;
                entry.setTime(time);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The zip, with the last file's entry in the central directory edited. */
    byte[] withLastEntry(Consumer<ByteBuffer> edit) {
        byte[] bytes = bytes();
        int start = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        edit.accept(ByteBuffer.wrap(bytes, start, bytes.length - start).slice().order(ByteOrder.LITTLE_ENDIAN));
        return bytes;
    }

    Path writeFolder(Path folder) throws IOException {
        long time = FIRST_TIME;
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(file.getKey().endsWith("/") ? path : path.getParent());
            if (!file.getKey().endsWith("/")) {
                time += 60_000;
                Files.write(path, file.getValue()).toFile().setLastModified(time);
            }
        }
        return folder;
    }
}
