package patternkeep.learn.grading.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;

/** A file or a folder on the disk. */
public record DiskFile(Path file, String name, String path, Type type, long modifiedMillis) implements SubmittedFile {
    private static final char UNDECODABLE = '\uFFFD';

    /** The file or folder that the user named. Only this one may be a link. */
    public static DiskFile root(Path file, String shownPath) {
        try {
            return of(file.toRealPath(), shownPath);
        } catch (IOException e) {
            throw UserFileReader.readError(file.toString(), e);
        }
    }

    private static DiskFile of(Path file, String shownPath) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return new DiskFile(
                    file,
                    nameOf(file),
                    shownPath,
                    typeOf(file, found),
                    found.lastModifiedTime().toMillis());
        } catch (IOException e) {
            // Reading it will fail too, and that error goes to the right student's row.
            return new DiskFile(file, nameOf(file), shownPath, Type.FILE, 0);
        }
    }

    private static Type typeOf(Path file, BasicFileAttributes found) throws IOException {
        if (!found.isDirectory()) {
            return found.isSymbolicLink() ? Type.LINK : Type.FILE;
        }
        // On Windows, both a junction and a folder in OneDrive are "other". Only a junction leads somewhere else.
        boolean isJunction = found.isOther() && !file.toRealPath().equals(file.toRealPath(LinkOption.NOFOLLOW_LINKS));
        return isJunction ? Type.LINK : Type.FOLDER;
    }

    private static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.indexOf(UNDECODABLE) < 0) {
            return name;
        }
        // With no locale set, Java on Linux decodes names as ASCII. A URI keeps their bytes, and decodes them as UTF-8.
        return file.toUri().getPath().replaceFirst("(?s).*/([^/]+)/?", "$1");
    }

    @Override
    public List<SubmittedFile> children() {
        if (!isFolder()) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(file)) {
            return entries.filter(entry -> !SubmittedFile.isHidden(nameOf(entry)))
                    .<SubmittedFile>map(entry -> of(entry, SubmittedFile.join(path, nameOf(entry))))
                    .sorted(Comparator.comparing(SubmittedFile::name))
                    .toList();
        } catch (IOException e) {
            throw UserFileReader.readError(path.isEmpty() ? file.toString() : path, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.inFile(path, "cannot read the folder: " + e.getMessage());
        }
    }

    @Override
    public byte[] read(int limitMebibytes) {
        requireOrdinaryFile();
        try (InputStream in = Files.newInputStream(file)) {
            return UserFileReader.read(path, in, limitMebibytes);
        } catch (IOException e) {
            throw UserFileReader.readError(path, e);
        }
    }

    @Override
    public ZipArchive openZip(Optional<Charset> nameCharset) {
        return openZip(path, ZipLimits.STUDENT, nameCharset);
    }

    /** The paths of the zip's files begin with {@code pathPrefix}. */
    public ZipArchive openZip(String pathPrefix, ZipLimits limits, Optional<Charset> nameCharset) {
        requireOrdinaryFile();
        try {
            return ZipArchive.open(this, Files.newByteChannel(file), pathPrefix, limits, nameCharset);
        } catch (IOException e) {
            throw UserFileReader.readError(path, e);
        }
    }

    /** Reading a pipe or a device could wait for ever. */
    private void requireOrdinaryFile() {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw BadInputException.inFile(path, "this is not an ordinary file");
        }
    }
}
