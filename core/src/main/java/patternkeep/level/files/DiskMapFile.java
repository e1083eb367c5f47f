package patternkeep.level.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;

/** A map file on the user's disk. */
record DiskMapFile(Path path) implements MapFile {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public byte[] readBytes(int limitMebibytes) {
        // Opening a pipe or a device could wait for ever.
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw BadInputException.inFile(name(), "this is a pipe or a device, not a regular file");
        }
        return UserFileReader.read(path, limitMebibytes);
    }

    @Override
    public MapFile sibling(String relativePath) {
        try {
            return new DiskMapFile(path.resolveSibling(MapPathValidator.validate(this, relativePath))
                    .normalize());
        } catch (InvalidPathException e) {
            throw MapPathValidator.invalidPath(this, relativePath, "is not a valid file name on this system");
        }
    }
}
