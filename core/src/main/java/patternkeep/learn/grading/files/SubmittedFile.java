package patternkeep.learn.grading.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import patternkeep.io.BadInputException;

/** A file or a folder, on the disk or in a zip. A method that cannot read it throws {@link BadInputException}. */
public interface SubmittedFile {
    /** What an entry of a folder is. A link is never followed, because it may lead out of the student's folder. */
    enum Type {
        FILE,
        FOLDER,
        LINK
    }

    /** Without folders. */
    String name();

    /** The path that messages show. Its separator is a slash on every system. */
    String path();

    Type type();

    long modifiedMillis();

    /** Sorted by name, without hidden files. Empty for anything but a folder. */
    List<SubmittedFile> children();

    byte[] read(int limitMebibytes);

    /** Opens a zip that is one student's work, or a part of it. */
    ZipArchive openZip(Optional<Charset> nameCharset);

    default boolean isFolder() {
        return type() == Type.FOLDER;
    }

    default boolean isJava() {
        return hasExtension(".java");
    }

    default boolean isZip() {
        return hasExtension(".zip");
    }

    default boolean isUnsupportedArchive() {
        return List.of(".rar", ".7z", ".tar", ".gz", ".tgz").stream().anyMatch(this::hasExtension);
    }

    private boolean hasExtension(String extension) {
        return !isFolder() && name().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    default Optional<SubmittedFile> child(String name) {
        return children().stream()
                .filter(child -> child.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Also true for what macOS adds to a zip: the folder {@code __MACOSX}, and files that begin with {@code ._}. */
    static boolean isHidden(String name) {
        return name.startsWith(".") || name.equalsIgnoreCase("__MACOSX");
    }

    static String withoutExtension(String name) {
        return name.replaceFirst("(?i)(?<=.)(\\.tar)?\\.[a-z0-9]{1,4}$", "");
    }

    static String join(String folderPath, String name) {
        return folderPath.isEmpty() ? name : folderPath + "/" + name;
    }
}
