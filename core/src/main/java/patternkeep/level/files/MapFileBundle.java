package patternkeep.level.files;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;

/**
 * An in-memory copy of a map and the files that it refers to. It stores no folder names.
 *
 * @param parts the files, with the map first
 * @param links for each path in a file, the index of the part that it leads to
 */
public record MapFileBundle(List<Part> parts, Map<Link, Integer> links) {
    public static final MapFileBundle EMPTY = new MapFileBundle(List.of(), Map.of());
    public static final int MAX_BYTES = 24 * UserFileReader.MEBIBYTE;
    public static final int MAX_PARTS = 4096;
    public static final int MAX_LINKS = 8192;

    /** One file. Do not change its bytes. */
    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared, and are too large to copy.
    public record Part(String name, byte[] bytes) {}

    /** A path as it is written in the part with the index {@code from}. */
    public record Link(int from, String path) {}

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    public MapFile map() {
        return new FileInBundle(this, 0);
    }

    private record FileInBundle(MapFileBundle bundle, int index) implements MapFile {
        /** Starts with the index, because files from different folders may have the same name. */
        @Override
        public String name() {
            return index + "/" + bundle.parts.get(index).name();
        }

        @Override
        public byte[] readBytes(int limitMebibytes) {
            byte[] bytes = bundle.parts.get(index).bytes();
            return UserFileReader.read(name(), new ByteArrayInputStream(bytes), limitMebibytes);
        }

        @Override
        public MapFile sibling(String relativePath) {
            Integer target = bundle.links.get(new Link(index, relativePath));
            return target == null ? new MissingFile(relativePath) : new FileInBundle(bundle, target);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof FileInBundle file && file.index == index && file.bundle.equals(bundle);
        }

        /** The default would hash every link of the bundle, which is slow. */
        @Override
        public int hashCode() {
            return index;
        }
    }

    /** A tileset may name images that the map never shows. Those are not in the bundle. */
    private record MissingFile(String name) implements MapFile {
        @Override
        public byte[] readBytes(int limitMebibytes) {
            throw BadInputException.inFile(name, "no such file");
        }

        @Override
        public MapFile sibling(String relativePath) {
            return new MissingFile(relativePath);
        }
    }
}
