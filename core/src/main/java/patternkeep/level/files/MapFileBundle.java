package patternkeep.level.files;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;

/**
 * A map and the files that it refers to, cut loose from the disk. It knows none of the folders that they came from.
 *
 * @param parts the map first
 * @param links which part each reference leads to
 */
public record MapFileBundle(List<Part> parts, Map<Link, Integer> links) {
    public static final MapFileBundle EMPTY = new MapFileBundle(List.of(), Map.of());
    public static final int MAX_BYTES = 24 * UserFileReader.MEBIBYTE;
    public static final int MAX_PARTS = 4096;
    public static final int MAX_LINKS = 8192;

    /** One file. Nobody changes its bytes. */
    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared, and are too large to copy about.
    public record Part(String name, byte[] bytes) {}

    /** A path as the part numbered {@code from} writes it. */
    public record Link(int from, String path) {}

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    public MapFile map() {
        return new FileInBundle(this, 0);
    }

    private record FileInBundle(MapFileBundle bundle, int number) implements MapFile {
        /** Numbered, since files of one name may have come from different folders. */
        @Override
        public String name() {
            return number + "/" + bundle.parts.get(number).name();
        }

        @Override
        public byte[] readBytes(int limitMebibytes) {
            byte[] bytes = bundle.parts.get(number).bytes();
            return UserFileReader.read(name(), new ByteArrayInputStream(bytes), limitMebibytes);
        }

        @Override
        public MapFile sibling(String relativePath) {
            Integer target = bundle.links.get(new Link(number, relativePath));
            return target == null ? new MissingFile(relativePath) : new FileInBundle(bundle, target);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof FileInBundle file && file.number == number && file.bundle.equals(bundle);
        }

        /** The default would walk every link. */
        @Override
        public int hashCode() {
            return number;
        }
    }

    /** A tileset may name images that the map never shows. Those are not carried. */
    private record MissingFile(String name) implements MapFile {
        @Override
        public byte[] readBytes(int limitMebibytes) {
            throw new BadInputException(FilePosition.startOf(name), "no such file");
        }

        @Override
        public MapFile sibling(String relativePath) {
            return new MissingFile(relativePath);
        }
    }
}
