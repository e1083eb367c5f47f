package patternkeep.tools.tiled;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;

/** Files held in memory, with a log of those that were read. */
final class Folder {
    private final Map<String, byte[]> files = new HashMap<>();
    private final List<String> reads = new ArrayList<>();

    Folder with(String name, String text) {
        return with(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Folder with(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    TiledMap read(String map) {
        return with("map.tmx", map).read();
    }

    TiledMap read() {
        return TmxReader.read(new Held(this, MapFile.bundled("map.tmx")));
    }

    List<String> reads() {
        return reads;
    }

    private record Held(Folder folder, MapFile path) implements MapFile {
        @Override
        public String name() {
            return path.name();
        }

        @Override
        public byte[] bytes(int limitMebibytes) {
            folder.reads.add(name());
            if (!folder.files.containsKey(name())) {
                throw new BadInput(Place.startOf(name()), "no such file");
            }
            return UserFile.read(name(), new ByteArrayInputStream(folder.files.get(name())), limitMebibytes);
        }

        @Override
        public MapFile sibling(String relativePath) {
            return new Held(folder, path.sibling(relativePath));
        }
    }
}
