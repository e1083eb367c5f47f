package patternkeep.level.files;

import java.nio.file.Path;

/** A map, or a file that a map refers to, on disk or in the jar. Every failure is a {@code BadInput}. */
public interface MapFile {
    /** The name to show in messages. */
    String name();

    byte[] readBytes(int limitMebibytes);

    /** The file that this one means by the path, which may use either kind of slash. Nothing is opened yet. */
    MapFile sibling(String relativePath);

    static MapFile onDisk(Path path) {
        return new DiskMapFile(path);
    }

    /** A file on the class path, such as {@code assets/levels/1.tmx}. */
    static MapFile onClasspath(String classpathResource) {
        return new ClasspathMapFile(classpathResource);
    }
}
