package patternkeep.tools.tiled;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;

/** A file on the class path. */
record BundledFile(String name) implements MapFile {
    BundledFile {
        name = normalised(name);
    }

    @Override
    public byte[] bytes(int limitMebibytes) {
        try (InputStream in = BundledFile.class.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw new BadInput(Place.startOf(name), "no such file");
            }
            return UserFile.read(name, in, limitMebibytes);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInput(Place.startOf(name), "cannot read the file");
        }
    }

    @Override
    public MapFile sibling(String relativePath) {
        String path = Reference.pathIn(this, relativePath);
        String folder = path.startsWith("/") ? "" : name.substring(0, name.lastIndexOf('/') + 1);
        return new BundledFile(folder + path);
    }

    /** A jar, unlike a folder, does not understand "..". */
    private static String normalised(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    throw new BadInput(Place.startOf(path), "the path leads out of the built-in files");
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.addLast(step);
            }
        }
        return String.join("/", steps);
    }
}
