package patternkeep.level;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * Builds a small playable map that a test can extend or break. Each addition starts a new line, so that error positions
 * are easy to predict.
 */
final class TestMapBuilder {
    static final int TILESET_LINE = 3;
    static final int LAYER_LINE = 6;
    static final int OBJECT_LINE = 10;

    /** Four by three tiles of 16 pixels, with a floor. */
    private static final String ROOM = """
            <map orientation="orthogonal" width="4" height="3" tilewidth="16" tileheight="16">
            <!--properties-->
            <tileset firstgid="1" name="blocks" tilewidth="16" tileheight="16" tilecount="2" columns="2">
            <image source="blocks.png" width="32" height="16"/><tile id="0" type="solid"/><tile id="1" type="spikes"/></tileset>
            <layer name="floor" width="4" height="3"><data encoding="csv">0,0,0,0,0,0,0,0,1,1,1,1</data></layer>
            <!--layers-->
            <objectgroup>
            <object type="start" x="8" y="32"/>
            <object type="exit" x="56" y="32"/>
            <!--objects-->
            </objectgroup>
            </map>
            """;

    private final Path folder;
    private String text = ROOM;

    TestMapBuilder(Path folder) {
        this.folder = folder;
        write("blocks.png", HexFormat.of().parseHex("89504e470d0a1a0a"));
    }

    /** On a line of its own, below whatever it belongs to. */
    static String property(String name, String value) {
        return "<properties>\n<property name=\"" + name + "\" value=\"" + value + "\"/></properties>";
    }

    TestMapBuilder replace(String old, String replacement) {
        assertThat(text).contains(old);
        text = text.replace(old, replacement);
        return this;
    }

    TestMapBuilder mapProperty(String name, String value) {
        return replace("<!--properties-->", property(name, value));
    }

    /** With one tile, at the top right. */
    TestMapBuilder layer(String attributes, String properties, int gid) {
        String data = "<data encoding=\"csv\">0,0,0," + Integer.toUnsignedString(gid) + ",0,0,0,0,0,0,0,0</data>";
        String start = "<layer name=\"extra\" width=\"4\" height=\"3\" " + attributes + ">";
        return replace("<!--layers-->", start + properties + data + "</layer>");
    }

    TestMapBuilder objects(String xml) {
        return replace("<!--objects-->", xml + "\n<!--objects-->");
    }

    /** One tile large, on the floor. */
    TestMapBuilder object(String type, String properties) {
        return objects("<object type=\"" + type + "\" x=\"16\" y=\"16\" width=\"16\" height=\"16\">" + properties
                + "</object>");
    }

    String save() {
        return write("room.tmx", text.getBytes(StandardCharsets.UTF_8));
    }

    String write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Level open() {
        return LevelLoader.open(save());
    }

    /** Each as {@code LINE:COLUMN: cause}. */
    List<String> errors() {
        String file = save();
        return LevelLoader.check(file).errors().stream()
                .map(error -> error.getMessage().replace(file + ":", ""))
                .toList();
    }
}
