package patternkeep.tools.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.UserFile;

@Timeout(20)
class LimitsTest {
    @Test
    void fileSizeIsLimited() {
        refuses(" ".repeat(Limits.FILE_MEBIBYTES * UserFile.MEBIBYTE + 1), "larger than the limit of 16 MiB");
    }

    @Test
    void totalSizeOfFilesIsLimited() {
        byte[] half = new byte[Limits.TOTAL_MEBIBYTES / 2 * UserFile.MEBIBYTE];
        Arrays.fill(half, (byte) ' ');
        Folder folder = new Folder().with("a.tsx", half).with("b.tsx", half);

        assertThatThrownBy(() -> folder.read(Maps.map("<tileset source='a.tsx'/>\n<tileset source='b.tsx'/>")))
                .hasMessage("map.tmx:3:1: the map exceeds the limit of 24 MiB with its tilesets and templates");
    }

    @Test
    void mapSizeIsLimited() {
        assertThat(Maps.read(Maps.map("width='4096' height='1024'", "")).width())
                .isEqualTo(4096);
        refuses(Maps.map("width='4097' height='1'", ""), "the map is 4097x1 cells");
        refuses(Maps.map("width='4096' height='1025'", ""), "the map is 4096x1025 cells");
        refuses(Maps.map("<layer width='65536' height='65536'><data/></layer>"), "the layer is 65536x65536 cells");
        refuses(Maps.infinite(Maps.csv("<chunk width='5000' height='1'/>")), "the chunk is 5000x1 cells");
    }

    @Test
    void chunksMayLieFarAwayButNotFarApart() {
        String west = Maps.chunk(-Limits.CHUNK_DISTANCE, 0);
        String east = Maps.chunk(Limits.CHUNK_DISTANCE, 0);

        assertThat(Maps.cells(Maps.read(Maps.infinite(Maps.csv(west))))).containsExactly(1);
        refuses(Maps.infinite(Maps.csv(west + east)), "is 2000000001x1 cells");
        refuses(Maps.infinite(Maps.csv(west) + Maps.csv(east)), "is 2000000001x1 cells");
    }

    @Test
    void cellsOverAllLayersAreLimited() {
        refuses(
                Maps.infinite(
                        Maps.csv(Maps.chunk(0, 0) + Maps.chunk(2047, 2047)).repeat(5)),
                "cells over all layers");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "ZLIB", "ZSTD"})
    void unpackingStopsAtTheExpectedSize(Format format) {
        // Reading on to the cut would be reported as damage.
        byte[] packed = format.pack(new int[1 << 20]);
        String cut = Base64.getEncoder().encodeToString(Arrays.copyOf(packed, packed.length / 2));

        refuses(Maps.map(format.layerOf(cut)), "holds more than the 4 cells");
    }

    @Test
    void layersAreLimited() {
        assertThat(Maps.read(Maps.map("<layer/>".repeat(Limits.LAYERS))).layers())
                .hasSize(Limits.LAYERS);
        refuses(Maps.map("<layer/>".repeat(Limits.LAYERS + 1)), "1024 layers");
    }

    @Test
    void objectsAreLimited() {
        refuses(Maps.map(Maps.objects("<object/>".repeat(Limits.OBJECTS + 1))), "50000 objects");
    }

    @Test
    void tilesetsAreLimited() {
        refuses(Maps.map("<tileset/>".repeat(Limits.TILESETS)), "256 tilesets");
    }

    @Test
    void templatesAreLimited() {
        refuses(Maps.map(Maps.objects(numbered("<object template='#.tx'/>", Limits.TEMPLATES + 1))), "1024 templates");
    }

    @Test
    void whatATemplateMultipliesIsLimited() {
        Folder folder = new Folder()
                .with(
                        "a.tx",
                        "<template><object><properties>" + numbered("<property name='#'/>", 1000)
                                + "</properties></object></template>")
                .with("b.tx", "<template><object><polygon points='" + "1,1 ".repeat(1000) + "'/></object></template>");
        String adding = "<object template='a.tx'><properties><property name='x'/></properties></object>";

        assertThatThrownBy(() -> folder.read(Maps.map(Maps.objects(adding.repeat(250)))))
                .hasMessageEndingWith("250000 properties");
        assertThatThrownBy(() -> folder.read(Maps.map(Maps.objects("<object template='b.tx'/>".repeat(1000)))))
                .hasMessageEndingWith("1000000 polygon points");
    }

    @Test
    void nestingIsLimited() {
        int inside = Limits.NESTING - 1;

        assertThat(Maps.read(Maps.map("<group>".repeat(inside) + "</group>".repeat(inside)))
                        .layers())
                .isEmpty();
        refuses(Maps.map("<group>".repeat(inside + 1)), "nested deeper than the limit of 64");
    }

    @Test
    void evenIgnoredMarkupIsLimited() {
        refuses(Maps.map("<a/>".repeat(Limits.ELEMENTS)), "250000 XML elements");
        refuses(
                Maps.map(("<a" + numbered(" b#=''", 10) + "/>").repeat(Limits.ATTRIBUTES / 10)),
                "750000 XML attributes");
        refuses(Maps.map(numbered("<a#/>", Limits.NAMES)), "10000 different XML names");
    }

    @Test
    void namesOfPropertiesAndTypesAreLimited() {
        String name = "ß".repeat(Limits.WORD_LETTERS + 1);

        refuses(Maps.map("<properties><property name='" + name + "'/></properties>"), "256 characters");
        refuses(Maps.map(Maps.objects("<object type='" + name + "'/>")), "256 characters");
    }

    private static String numbered(String pattern, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining());
    }

    private static void refuses(String map, String cause) {
        assertThatThrownBy(() -> Maps.read(map)).isInstanceOf(BadInput.class).hasMessageContaining(cause);
    }
}
