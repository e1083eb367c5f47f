package patternkeep.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small level for window tests: a flat floor, a start at x = 10, and whatever the test puts on it. */
final class CorridorTestMap {
    private static final int WIDTH = 60;
    private static final int HEIGHT = 24;
    private static final int FLOOR_ROW = 18;

    private final StringBuilder objects = new StringBuilder();

    CorridorTestMap() {
        with("start", 10);
    }

    /** Properties come as names and values in turn. */
    CorridorTestMap with(String type, double x, String... properties) {
        objects.append("<object type='" + type + "' x='" + x * 16 + "' y='" + FLOOR_ROW * 16 + "'><properties>");
        for (int i = 0; i < properties.length; i += 2) {
            objects.append("<property name='" + properties[i] + "' value='" + properties[i + 1] + "'/>");
        }
        objects.append("</properties></object>\n");
        return this;
    }

    CorridorTestMap zone(String type, int left, int right) {
        objects.append("<object type='" + type + "' x='" + left * 16 + "' y='0' width='" + (right - left) * 16
                + "' height='" + FLOOR_ROW * 16 + "'/>\n");
        return this;
    }

    /** Adds a far exit if there is none, and returns the map's path. */
    String saveIn(Path folder) throws IOException {
        if (objects.indexOf("'exit'") < 0) {
            with("exit", WIDTH - 3);
        }
        Path image = Path.of(System.getProperty("assets.dir"), "levels", "keep.png");
        Files.copy(image, folder.resolve("keep.png"), StandardCopyOption.REPLACE_EXISTING);
        String cells = IntStream.range(0, WIDTH * HEIGHT)
                .mapToObj(cell -> cell / WIDTH >= FLOOR_ROW ? "1" : "0")
                .collect(Collectors.joining(","));
        String map = """
                <map orientation='orthogonal' width='%s' height='%s' tilewidth='16' tileheight='16'>
                <tileset firstgid='1' name='floor' tilewidth='16' tileheight='16' tilecount='1' columns='1'>
                <image source='keep.png'/><tile id='0' type='solid'/></tileset>
                <layer name='ground' width='%1$s' height='%2$s'><data encoding='csv'>%s</data></layer>
                <objectgroup name='things'>
                %s</objectgroup></map>
                """.formatted(WIDTH, HEIGHT, cells, objects);
        return Files.writeString(folder.resolve("corridor.tmx"), map).toString();
    }
}
