package patternkeep.learn.grading.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A file in a zip. */
record ZippedFile(ZipArchive archive, ZipArchiveEntry entry, String name, String path) implements SubmittedFile {
    @Override
    public Type type() {
        return entry.isUnixSymlink() ? Type.LINK : Type.FILE;
    }

    @Override
    public long modifiedMillis() {
        return entry.getTime();
    }

    @Override
    public List<SubmittedFile> children() {
        return List.of();
    }

    @Override
    public byte[] read(int limitMebibytes) {
        return archive.read(this, limitMebibytes);
    }

    @Override
    public ZipArchive openZip(Optional<Charset> nameCharset) {
        byte[] bytes = read(ZipLimits.INNER_ZIP_MEBIBYTES);
        return ZipArchive.open(this, new SeekableInMemoryByteChannel(bytes), path, ZipLimits.STUDENT, nameCharset);
    }
}
