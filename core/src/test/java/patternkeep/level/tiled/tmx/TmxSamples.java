package patternkeep.level.tiled.tmx;

import java.util.List;
import java.util.stream.IntStream;
import patternkeep.io.BadInputException;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.TiledMap;

/** Small maps to test with. They are written with single quotes, which XML allows. */
final class TmxSamples {
    static final String TILESET = "<tileset firstgid='1' tilewidth='16' tileheight='16' tilecount='6' columns='3'>"
            + "<image source='stone.png'/></tileset>";

    private TmxSamples() {}

    /** A map of 2x2 cells with six tiles. The body starts on line 2. */
    static String map(String body) {
        return map("width='2' height='2'", body);
    }

    static String map(String attributes, String body) {
        return "<map tilewidth='16' tileheight='16' " + attributes + ">" + TILESET + "\n" + body + "\n</map>";
    }

    static String infinite(String body) {
        return map("width='30' height='20' infinite='1'", body);
    }

    static String csv(String cells) {
        return "<layer><data encoding='csv'>" + cells + "</data></layer>";
    }

    static String chunk(int x, int y) {
        return "<chunk x='" + x + "' y='" + y + "' width='1' height='1'>1</chunk>";
    }

    static String objects(String objects) {
        return "<objectgroup>" + objects + "</objectgroup>";
    }

    static TiledMap read(String map) {
        return new InMemoryMapFolder().read(map);
    }

    static TiledMap savedByTiled(String name) {
        return TmxMapReader.read(MapFile.onClasspath("tiled/maps/" + name + ".tmx"));
    }

    static int[] cells(TiledMap map) {
        return IntStream.range(0, map.width() * map.height())
                .map(i -> map.layers().get(0).gid(i % map.width(), i / map.width()))
                .toArray();
    }

    static List<String> errors(TiledMap map) {
        return map.errors().stream().map(BadInputException::getMessage).toList();
    }

    static List<String> namesAndValues(CustomProperties properties) {
        return properties.all().stream()
                .map(one -> one.name() + "=" + one.value())
                .toList();
    }
}
