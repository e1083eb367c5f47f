package patternkeep.level.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;

/** A map file on the class path, which is where the built-in levels are. */
record ClasspathMapFile(String name) implements MapFile {
    ClasspathMapFile {
        name = normalised(name);
    }

    @Override
    public byte[] readBytes(int limitMebibytes) {
        try (InputStream in = ClasspathMapFile.class.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw BadInputException.inFile(name, "no such file");
            }
            return UserFileReader.read(name, in, limitMebibytes);
        } catch (IOException | IllegalArgumentException e) {
            throw BadInputException.inFile(name, "cannot read the file");
        }
    }

    @Override
    public MapFile sibling(String relativePath) {
        String path = MapPathValidator.validate(this, relativePath);
        String folder = path.startsWith("/") ? "" : name.substring(0, name.lastIndexOf('/') + 1);
        return new ClasspathMapFile(folder + path);
    }

    /** Removes "." and "..", because a jar does not understand them. */
    private static String normalised(String path) {
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : path.split("[/\\\\]", -1)) {
            if (segment.equals("..")) {
                if (segments.pollLast() == null) {
                    throw BadInputException.inFile(path, "the path is outside the built-in files");
                }
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.addLast(segment);
            }
        }
        return String.join("/", segments);
    }
}
