package patternkeep.level.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps each file as it was when a map was read, whatever happens to it on the disk afterwards. */
public final class MapFileCollector {
    private final Map<String, byte[]> bytesByName = new LinkedHashMap<>();
    private final Map<FileReference, String> references = new LinkedHashMap<>();
    private long totalBytes;

    private record FileReference(String owner, String path) {}

    /** The same file, but reading it, or any file that it leads to, adds to the bundle. */
    public MapFile collecting(MapFile file) {
        return new CollectingFile(file, this);
    }

    /** Empty if the files go past the limits of a bundle. */
    public MapFileBundle bundle() {
        List<MapFileBundle.Part> parts = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        bytesByName.forEach((name, bytes) -> {
            numbers.put(name, parts.size());
            int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
            parts.add(new MapFileBundle.Part(name.substring(folderEnd + 1), bytes));
        });
        Map<MapFileBundle.Link, Integer> links = new LinkedHashMap<>();
        references.forEach((reference, target) -> {
            Integer from = numbers.get(reference.owner());
            Integer to = numbers.get(target);
            if (from != null && to != null) {
                links.put(new MapFileBundle.Link(from, reference.path()), to);
            }
        });
        boolean fits = totalBytes <= MapFileBundle.MAX_BYTES
                && parts.size() <= MapFileBundle.MAX_PARTS
                && links.size() <= MapFileBundle.MAX_LINKS;
        return fits ? new MapFileBundle(List.copyOf(parts), Collections.unmodifiableMap(links)) : MapFileBundle.EMPTY;
    }

    private void keep(String name, byte[] bytes) {
        if (!bytesByName.containsKey(name)) {
            totalBytes += bytes.length;
            bytesByName.put(name, bytes);
        }
        if (totalBytes > MapFileBundle.MAX_BYTES) {
            bytesByName.clear();
        }
    }

    private record CollectingFile(MapFile file, MapFileCollector collector) implements MapFile {
        @Override
        public String name() {
            return file.name();
        }

        @Override
        public byte[] readBytes(int limitMebibytes) {
            byte[] bytes = file.readBytes(limitMebibytes);
            collector.keep(name(), bytes);
            return bytes;
        }

        @Override
        public MapFile sibling(String relativePath) {
            MapFile sibling = file.sibling(relativePath);
            collector.references.put(new FileReference(name(), relativePath), sibling.name());
            return collector.collecting(sibling);
        }
    }
}
