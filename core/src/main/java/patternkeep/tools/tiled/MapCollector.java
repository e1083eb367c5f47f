package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps each file as it was when a map was read, whatever happens to it on the disk afterwards. */
public final class MapCollector {
    private final Map<String, byte[]> read = new LinkedHashMap<>();
    private final Map<Mention, String> mentions = new LinkedHashMap<>();
    private long size;

    private record Mention(String owner, String path) {}

    /** The same file, but reading it, or any file that it leads to, adds to the bundle. */
    public MapFile watch(MapFile file) {
        return new Watched(file, this);
    }

    /** Empty if the files go past the limits of a bundle. */
    public MapBundle bundle() {
        List<MapBundle.Part> parts = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        read.forEach((name, bytes) -> {
            numbers.put(name, parts.size());
            int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
            parts.add(new MapBundle.Part(name.substring(folderEnd + 1), bytes));
        });
        Map<MapBundle.Link, Integer> links = new LinkedHashMap<>();
        mentions.forEach((mention, target) -> {
            Integer from = numbers.get(mention.owner());
            Integer to = numbers.get(target);
            if (from != null && to != null) {
                links.put(new MapBundle.Link(from, mention.path()), to);
            }
        });
        boolean fits = size <= MapBundle.MOST_BYTES
                && parts.size() <= MapBundle.MOST_PARTS
                && links.size() <= MapBundle.MOST_LINKS;
        return fits ? new MapBundle(List.copyOf(parts), Collections.unmodifiableMap(links)) : MapBundle.EMPTY;
    }

    private void keep(String name, byte[] bytes) {
        if (!read.containsKey(name)) {
            size += bytes.length;
            read.put(name, bytes);
        }
        if (size > MapBundle.MOST_BYTES) {
            read.clear();
        }
    }

    private record Watched(MapFile file, MapCollector collector) implements MapFile {
        @Override
        public String name() {
            return file.name();
        }

        @Override
        public byte[] bytes(int limitMebibytes) {
            byte[] bytes = file.bytes(limitMebibytes);
            collector.keep(name(), bytes);
            return bytes;
        }

        @Override
        public MapFile sibling(String relativePath) {
            MapFile sibling = file.sibling(relativePath);
            collector.mentions.put(new Mention(name(), relativePath), sibling.name());
            return collector.watch(sibling);
        }
    }
}
