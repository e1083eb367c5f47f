package patternkeep.tools.tiled;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;

/** A file in the user's folders. */
record DiskFile(Path path) implements MapFile {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public byte[] bytes(int limitMebibytes) {
        // Opening a pipe or a device could wait for ever.
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw new BadInput(Place.startOf(name()), "this is a pipe or a device, not a regular file");
        }
        return UserFile.read(path, limitMebibytes);
    }

    @Override
    public MapFile sibling(String relativePath) {
        try {
            return new DiskFile(
                    path.resolveSibling(Reference.pathIn(this, relativePath)).normalize());
        } catch (InvalidPathException e) {
            throw Reference.refusal(this, relativePath, "is not a valid file name on this system");
        }
    }
}
