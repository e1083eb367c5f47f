package patternkeep.level.tiled.tmx;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.TiledMap;

/** Map files in memory, with a log of those that were read. */
final class InMemoryMapFolder {
    private final Map<String, byte[]> files = new HashMap<>();
    private final List<String> reads = new ArrayList<>();

    InMemoryMapFolder with(String name, String text) {
        return with(name, text.getBytes(StandardCharsets.UTF_8));
    }

    InMemoryMapFolder with(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    TiledMap read(String map) {
        return with("map.tmx", map).read();
    }

    TiledMap read() {
        return TmxMapReader.read(new InMemoryFile(this, MapFile.onClasspath("map.tmx")));
    }

    List<String> reads() {
        return reads;
    }

    private record InMemoryFile(InMemoryMapFolder folder, MapFile path) implements MapFile {
        @Override
        public String name() {
            return path.name();
        }

        @Override
        public byte[] readBytes(int limitMebibytes) {
            folder.reads.add(name());
            if (!folder.files.containsKey(name())) {
                throw new BadInputException(FilePosition.startOf(name()), "no such file");
            }
            return UserFileReader.read(name(), new ByteArrayInputStream(folder.files.get(name())), limitMebibytes);
        }

        @Override
        public MapFile sibling(String relativePath) {
            return new InMemoryFile(folder, path.sibling(relativePath));
        }
    }
}
