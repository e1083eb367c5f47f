package patternkeep.level.tiled.tmx;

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
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;
import patternkeep.level.tiled.MapLimits;

@Timeout(20)
class MapLimitsTest {
    @Test
    void fileSizeIsLimited() {
        assertRefused(
                " ".repeat(MapLimits.FILE_MEBIBYTES * UserFileReader.MEBIBYTE + 1), "larger than the limit of 16 MiB");
    }

    @Test
    void totalSizeOfFilesIsLimited() {
        byte[] half = new byte[MapLimits.TOTAL_MEBIBYTES / 2 * UserFileReader.MEBIBYTE];
        Arrays.fill(half, (byte) ' ');
        InMemoryMapFolder folder = new InMemoryMapFolder().with("a.tsx", half).with("b.tsx", half);

        assertThatThrownBy(() -> folder.read(TmxSamples.map("<tileset source='a.tsx'/>\n<tileset source='b.tsx'/>")))
                .hasMessage("map.tmx:3:1: the map exceeds the limit of 24 MiB with its tilesets and templates");
    }

    @Test
    void mapSizeIsLimited() {
        assertThat(TmxSamples.read(TmxSamples.map("width='4096' height='1024'", ""))
                        .width())
                .isEqualTo(4096);
        assertRefused(TmxSamples.map("width='4097' height='1'", ""), "the map is 4097x1 cells");
        assertRefused(TmxSamples.map("width='4096' height='1025'", ""), "the map is 4096x1025 cells");
        assertRefused(
                TmxSamples.map("<layer width='65536' height='65536'><data/></layer>"),
                "the layer is 65536x65536 cells");
        assertRefused(
                TmxSamples.infinite(TmxSamples.csv("<chunk width='5000' height='1'/>")), "the chunk is 5000x1 cells");
    }

    @Test
    void chunksMayLieFarAwayButNotFarApart() {
        String west = TmxSamples.chunk(-MapLimits.CHUNK_DISTANCE, 0);
        String east = TmxSamples.chunk(MapLimits.CHUNK_DISTANCE, 0);

        assertThat(TmxSamples.cells(TmxSamples.read(TmxSamples.infinite(TmxSamples.csv(west)))))
                .containsExactly(1);
        assertRefused(TmxSamples.infinite(TmxSamples.csv(west + east)), "is 2000000001x1 cells");
        assertRefused(TmxSamples.infinite(TmxSamples.csv(west) + TmxSamples.csv(east)), "is 2000000001x1 cells");
    }

    @Test
    void cellsOverAllLayersAreLimited() {
        assertRefused(
                TmxSamples.infinite(TmxSamples.csv(TmxSamples.chunk(0, 0) + TmxSamples.chunk(2047, 2047))
                        .repeat(5)),
                "cells over all layers");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "ZLIB", "ZSTD"})
    void unpackingStopsAtTheExpectedSize(TileDataFormat format) {
        // If the reader went on to the missing end, it would report damage instead.
        byte[] packed = format.pack(new int[1 << 20]);
        String cut = Base64.getEncoder().encodeToString(Arrays.copyOf(packed, packed.length / 2));

        assertRefused(TmxSamples.map(format.layerOf(cut)), "holds more than the 4 cells");
    }

    @Test
    void layersAreLimited() {
        assertThat(TmxSamples.read(TmxSamples.map("<layer/>".repeat(MapLimits.LAYERS)))
                        .layers())
                .hasSize(MapLimits.LAYERS);
        assertRefused(TmxSamples.map("<layer/>".repeat(MapLimits.LAYERS + 1)), "1024 layers");
    }

    @Test
    void objectsAreLimited() {
        assertRefused(TmxSamples.map(TmxSamples.objects("<object/>".repeat(MapLimits.OBJECTS + 1))), "50000 objects");
    }

    @Test
    void tilesetsAreLimited() {
        assertRefused(TmxSamples.map("<tileset/>".repeat(MapLimits.TILESETS)), "256 tilesets");
    }

    @Test
    void templatesAreLimited() {
        assertRefused(
                TmxSamples.map(TmxSamples.objects(numbered("<object template='#.tx'/>", MapLimits.TEMPLATES + 1))),
                "1024 templates");
    }

    @Test
    void propertiesAndPointsCopiedFromTemplatesAreLimited() {
        InMemoryMapFolder folder = new InMemoryMapFolder()
                .with(
                        "a.tx",
                        "<template><object><properties>" + numbered("<property name='#'/>", 1000)
                                + "</properties></object></template>")
                .with("b.tx", "<template><object><polygon points='" + "1,1 ".repeat(1000) + "'/></object></template>");
        String adding = "<object template='a.tx'><properties><property name='x'/></properties></object>";

        assertThatThrownBy(() -> folder.read(TmxSamples.map(TmxSamples.objects(adding.repeat(250)))))
                .hasMessageEndingWith("250000 properties");
        assertThatThrownBy(
                        () -> folder.read(TmxSamples.map(TmxSamples.objects("<object template='b.tx'/>".repeat(1000)))))
                .hasMessageEndingWith("1000000 polygon points");
    }

    @Test
    void nestingIsLimited() {
        int inside = MapLimits.NESTING - 1;

        assertThat(TmxSamples.read(TmxSamples.map("<group>".repeat(inside) + "</group>".repeat(inside)))
                        .layers())
                .isEmpty();
        assertRefused(TmxSamples.map("<group>".repeat(inside + 1)), "nested deeper than the limit of 64");
    }

    @Test
    void evenIgnoredMarkupIsLimited() {
        assertRefused(TmxSamples.map("<a/>".repeat(MapLimits.XML_ELEMENTS)), "250000 XML elements");
        assertRefused(
                TmxSamples.map(("<a" + numbered(" b#=''", 10) + "/>").repeat(MapLimits.XML_ATTRIBUTES / 10)),
                "750000 XML attributes");
        assertRefused(TmxSamples.map(numbered("<a#/>", MapLimits.XML_NAMES)), "10000 different XML names");
    }

    @Test
    void namesOfPropertiesAndTypesAreLimited() {
        String name = "ß".repeat(MapLimits.WORD_LENGTH + 1);

        assertRefused(TmxSamples.map("<properties><property name='" + name + "'/></properties>"), "256 characters");
        assertRefused(TmxSamples.map(TmxSamples.objects("<object type='" + name + "'/>")), "256 characters");
    }

    private static String numbered(String pattern, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining());
    }

    private static void assertRefused(String map, String cause) {
        assertThatThrownBy(() -> TmxSamples.read(map))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
