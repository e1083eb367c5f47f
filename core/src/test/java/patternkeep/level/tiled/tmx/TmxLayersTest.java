package patternkeep.level.tiled.tmx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TileLayer;
import patternkeep.level.tiled.TiledMap;

class TmxLayersTest {
    @ParameterizedTest
    @ValueSource(strings = {"csv", "xml", "base64", "gzip", "zlib", "zstd", "infinite", "room"})
    void everyFormatThatTiledSavesGivesTheSameCells(String name) {
        TiledMap map = TmxSamples.savedByTiled(name);

        assertThat(TmxSamples.cells(map)).containsExactly(1, 0, 2, 0x8000_0003, 0, 0x6000_0005, 6, 0);
        assertThat(List.of(map.width(), map.height(), map.filledCells())).containsExactly(4, 2, 5);
        assertThat(map.errors()).isEmpty();
    }

    @net.jqwik.api.Property(seed = "1", tries = 150)
    void anyCellsSurviveAnyFormatWholeOrInAChunk(
            @ForAll TileDataFormat format, @ForAll long seed, @ForAll @IntRange(min = -9999, max = 9999) int corner) {
        int[] gids = new Random(seed).ints(15).map(gid -> gid | 1).toArray();
        String chunk = "<chunk x='" + corner + "' y='" + -corner + "' width='5' height='3'>" + format.encode(gids);

        assertThat(TmxSamples.cells(TmxSamples.read(TmxSamples.map("width='5' height='3'", format.layer(gids)))))
                .isEqualTo(gids);
        assertThat(TmxSamples.cells(TmxSamples.read(TmxSamples.infinite(format.layerOf(chunk + "</chunk>")))))
                .isEqualTo(gids);
    }

    @Test
    void infiniteMapIsCutToItsTilesOverAllLayers() {
        TiledMap map = TmxSamples.read(
                TmxSamples.infinite(TmxSamples.csv(TmxSamples.chunk(-5, 2)) + TmxSamples.csv(TmxSamples.chunk(3, -1))));

        assertThat(List.of(map.width(), map.height())).containsExactly(9, 4);
        assertThat(map.layers().get(0).gid(0, 3)).isOne();
        assertThat(map.layers().get(1).gid(8, 0)).isOne();
    }

    @Test
    void objectsMoveWithTheTilesOfAnInfiniteMap() {
        assertThat(TmxSamples.savedByTiled("infinite").objects())
                .extracting(MapObject::left, MapObject::top)
                .containsExactly(tuple(0.0, 16.0));
    }

    @Test
    void emptyInfiniteMapKeepsItsDeclaredSize() {
        TiledMap map = TmxSamples.read(TmxSamples.infinite(TmxSamples.csv("")));

        assertThat(List.of(map.width(), map.height(), map.filledCells())).containsExactly(30, 20, 0);
    }

    @Test
    void cellsOutsideAreEmpty() {
        TileLayer layer = TmxSamples.read(TmxSamples.map(TmxSamples.csv("1,1,1,1")))
                .layers()
                .get(0);

        assertThat(List.of(layer.gid(-1, 1), layer.gid(2, 0), layer.gid(0, Integer.MAX_VALUE)))
                .containsOnly(0);
    }

    @Test
    void layersInheritFromTheirGroupsAndKeepTheDrawingOrder() {
        TiledMap map = TmxSamples.read(TmxSamples.map("""
                <layer name='back'/>
                <group offsetx='3' opacity='0.5' visible='0'>
                  <properties><property name='solid' value='true'/></properties>
                  <group offsety='-2'><layer name='middle' offsetx='1.5' opacity='0.5'/></group>
                </group>
                <layer name='front'/>"""));

        assertThat(map.layers())
                .extracting(
                        TileLayer::name, TileLayer::visible, TileLayer::opacity, TileLayer::offsetX, TileLayer::offsetY)
                .containsExactly(
                        tuple("back", true, 1.0, 0.0, 0.0),
                        tuple("middle", false, 0.25, 4.5, -2.0),
                        tuple("front", true, 1.0, 0.0, 0.0));
        assertThat(TmxSamples.namesAndValues(map.layers().get(1).properties())).containsExactly("solid=true");
    }

    @Test
    void flipsAreSeparatedFromTheId() {
        assertThat(GlobalTileIds.withoutFlips(0xF000_0007)).isEqualTo(7);
        assertThat(List.of(0x8000_0001, 0x4000_0001, 0x2000_0001))
                .extracting(
                        GlobalTileIds::isFlippedHorizontally,
                        GlobalTileIds::isFlippedVertically,
                        GlobalTileIds::isFlippedDiagonally)
                .containsExactly(tuple(true, false, false), tuple(false, true, false), tuple(false, false, true));
    }

    @Test
    void unknownTileIsReportedOncePerLayerAtItsCell() {
        TiledMap map = TmxSamples.read(TmxSamples.map(TmxSamples.csv("\n1,1,\n1,7")
                + TileDataFormat.XML.layerOf("\n<tile/>\n <tile gid='8'/><tile gid='9'/><tile/>")));

        assertThat(map.filledCells()).isEqualTo(6);
        assertThat(TmxSamples.errors(map))
                .containsExactly(
                        "map.tmx:4:3: no tileset has the tile id 7 of cell 1,1",
                        "map.tmx:6:2: no tileset has the tile id 8 of cell 1,0");
    }

    @Test
    void imageLayerIsAnErrorOnlyWithAnImage() {
        TiledMap map = TmxSamples.read(
                TmxSamples.map("<imagelayer/>\n<imagelayer name='sky'><image source='sky.png'/></imagelayer>"));

        assertThat(TmxSamples.errors(map))
                .containsExactly("map.tmx:3:1: image layers are not supported; remove the layer 'sky'");
    }

    @Test
    void unknownElementsAndAttributesAreIgnored() {
        TiledMap map =
                TmxSamples.read(TmxSamples.map("<future width='?'><layer/></future><layer glow='x' a:opacity='9'/>"));

        assertThat(map.layers()).hasSize(1);
    }
}
