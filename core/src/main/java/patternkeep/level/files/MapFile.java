package patternkeep.level.files;

import java.nio.file.Path;

/** A map, or a file that a map refers to. Every failure is a {@code BadInputException}. */
public interface MapFile {
    /** The name to show in messages. */
    String name();

    byte[] readBytes(int limitMebibytes);

    /** The file at a path relative to this one. The path may use either kind of slash. Nothing is opened yet. */
    MapFile sibling(String relativePath);

    /** The last part of a path that uses either kind of slash. */
    static String withoutFolder(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    static MapFile onDisk(Path path) {
        return new DiskMapFile(path);
    }

    /** A file on the class path, such as {@code assets/levels/1.tmx}. */
    static MapFile onClasspath(String classpathResource) {
        return new ClasspathMapFile(classpathResource);
    }
}
