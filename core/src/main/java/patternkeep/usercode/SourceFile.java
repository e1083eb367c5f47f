package patternkeep.usercode;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.io.TextDecoder;
import patternkeep.io.UserFileReader;

/**
 * The text of one Java file. Its lines end in a line feed.
 *
 * @param name the path that messages show
 */
public record SourceFile(String name, String text) {
    public static final int MAX_BYTES = 256 * 1024;
    public static final int MAX_FILES = 1_000;

    private static final int MAX_FILES_LOOKED_AT = 20_000;
    private static final Set<String> GENERATED_FOLDERS = Set.of("target", "__MACOSX");

    public static SourceFile read(Path file) {
        return decode(file.toString(), UserFileReader.read(file, 1));
    }

    /** A file that is not Unicode is read as Windows-1252, which older editors on Windows write. */
    public static SourceFile decode(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw BadInputException.inFile(name, "the file is larger than the limit of " + MAX_BYTES / 1024 + " KiB");
        }
        try {
            return new SourceFile(name, TextDecoder.decode(name, bytes));
        } catch (BadInputException notUtf8) {
            return new SourceFile(name, TextDecoder.decode(name, bytes, Charset.forName("windows-1252")));
        }
    }

    /** The file itself, or the Java files in a folder and its subfolders, sorted. */
    public static List<Path> find(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            if (!Files.exists(fileOrFolder)) {
                throw BadInputException.inFile(fileOrFolder.toString(), "no such file or folder");
            }
            return List.of(fileOrFolder);
        }
        try {
            // The walk follows no link, but the folder itself may be one.
            Path start = fileOrFolder.toRealPath();
            JavaFileCollector collector = new JavaFileCollector(start, fileOrFolder.toString());
            Files.walkFileTree(start, collector);
            return collector.found.stream()
                    .map(file -> fileOrFolder.resolve(start.relativize(file)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw UserFileReader.readError(fileOrFolder.toString(), e);
        }
    }

    /** Whether a file of this name, without folders, is a user's Java source. */
    public static boolean isJavaFileName(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".java")
                && !fileName.startsWith(".")
                && !fileName.equals("module-info.java")
                && !fileName.equals("package-info.java");
    }

    /** The name without its folders. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    private static final class JavaFileCollector extends SimpleFileVisitor<Path> {
        private final Path start;
        private final String shownName;
        private final List<Path> found = new ArrayList<>();
        private int lookedAt;

        JavaFileCollector(Path start, String shownName) {
            this.start = start;
            this.shownName = shownName;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            boolean isSkipped = !folder.equals(start) && (name.startsWith(".") || GENERATED_FOLDERS.contains(name));
            return isSkipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isJavaFileName(file.getFileName().toString()) && Files.isRegularFile(file)) {
                found.add(file);
            }
            if (found.size() > MAX_FILES || ++lookedAt > MAX_FILES_LOOKED_AT) {
                throw BadInputException.inFile(
                        shownName,
                        "the folder has more than " + MAX_FILES + " Java files, or more than " + MAX_FILES_LOOKED_AT
                                + " files in all. Choose a smaller folder");
            }
            return FileVisitResult.CONTINUE;
        }

        /** An editor may remove its temporary file at any moment. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            return FileVisitResult.CONTINUE;
        }
    }
}
