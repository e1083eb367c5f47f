package patternkeep.level.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Copies each file into a {@link MapFileBundle} as it is read. Later changes on the disk do not affect the copy. */
public final class MapFileBundleBuilder {
    private final Map<String, byte[]> bytesByName = new LinkedHashMap<>();
    private final Map<FileReference, String> references = new LinkedHashMap<>();
    private final Consumer<String> beforeRead;
    private long totalBytes;

    private record FileReference(String owner, String path) {}

    /** {@code beforeRead} gets the name of each file just before it is opened. */
    public MapFileBundleBuilder(Consumer<String> beforeRead) {
        this.beforeRead = beforeRead;
    }

    /** Wraps a file so that reading it, or any file that it refers to, adds to the bundle. */
    public MapFile collecting(MapFile file) {
        return new CollectingFile(file, this);
    }

    /** Returns an empty bundle if the files exceed a bundle's limits. */
    public MapFileBundle bundle() {
        List<MapFileBundle.Part> parts = new ArrayList<>();
        Map<String, Integer> indexByName = new HashMap<>();
        bytesByName.forEach((name, bytes) -> {
            indexByName.put(name, parts.size());
            parts.add(new MapFileBundle.Part(MapFile.withoutFolder(name), bytes));
        });
        Map<MapFileBundle.Link, Integer> links = new LinkedHashMap<>();
        references.forEach((reference, target) -> {
            Integer from = indexByName.get(reference.owner());
            Integer to = indexByName.get(target);
            if (from != null && to != null) {
                links.put(new MapFileBundle.Link(from, reference.path()), to);
            }
        });
        boolean fits = totalBytes <= MapFileBundle.MAX_BYTES
                && parts.size() <= MapFileBundle.MAX_PARTS
                && links.size() <= MapFileBundle.MAX_LINKS;
        return fits ? new MapFileBundle(List.copyOf(parts), Collections.unmodifiableMap(links)) : MapFileBundle.EMPTY;
    }

    private void store(String name, byte[] bytes) {
        if (bytesByName.putIfAbsent(name, bytes) == null) {
            totalBytes += bytes.length;
        }
        if (totalBytes > MapFileBundle.MAX_BYTES) {
            bytesByName.clear();
        }
    }

    private record CollectingFile(MapFile file, MapFileBundleBuilder collector) implements MapFile {
        @Override
        public String name() {
            return file.name();
        }

        @Override
        public byte[] readBytes(int limitMebibytes) {
            collector.beforeRead.accept(name());
            byte[] bytes = file.readBytes(limitMebibytes);
            collector.store(name(), bytes);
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
