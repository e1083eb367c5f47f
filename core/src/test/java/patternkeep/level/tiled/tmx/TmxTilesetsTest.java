package patternkeep.level.tiled.tmx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.TiledMap;
import patternkeep.level.tiled.TilesetTile;

class TmxTilesetsTest {
    @Test
    void tileOfASheetLiesPastMarginAndSpacingHoweverItIsFlipped() {
        TilesetTile tile = TmxSamples.savedByTiled("csv").tile(0x6000_0005).orElseThrow();

        assertThat(tile.type()).isEqualTo("spikes");
        assertThat(TmxSamples.namesAndValues(tile.properties())).containsExactly("damage=5");
        assertThat(tile.image().file().name()).isEqualTo("tiled/parts/stone.png");
        assertThat(rectangle(tile)).containsExactly(19, 19, 16, 16);
    }

    @Test
    void collectionHasOnlyTheTilesThatItLists() {
        TiledMap map = TmxSamples.savedByTiled("room");

        assertThat(IntStream.range(0, 13).filter(gid -> map.tile(gid).isEmpty()))
                .containsExactly(0, 8, 9, 11, 12);
        assertThat(rectangle(map.tile(7).orElseThrow())).containsExactly(0, 0, 8, 32);
    }

    @Test
    void tileMayBePartOfItsImage() {
        TiledMap map = withTileset(
                "><tile id='0' x='3' y='4' width='5' height='6'><image source='a.png' width='64' height='64'/></tile>");

        assertThat(rectangle(map.tile(7).orElseThrow())).containsExactly(3, 4, 5, 6);
    }

    @Test
    void oldTilesetIsMeasuredByItsImage() {
        TiledMap map = withTileset("tilewidth='8' tileheight='8'><image source='a.png' width='20' height='16'/>");

        assertThat(rectangle(map.tile(10).orElseThrow())).containsExactly(8, 8, 8, 8);
        assertThat(map.tile(11)).isEmpty();
    }

    @Test
    void tilesetOfUnknownSizeHasTilesButNoPictures() {
        TiledMap map = withTileset("tilewidth='8' tileheight='8'><image source='a.png'/>");

        assertThat(map.tile(500).orElseThrow().image()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gone.tsx             | map.tmx:2:1: cannot open the tileset 'gone.tsx': no such file
            json.tsj             | json.tsj:1:1: JSON tilesets are not supported; save it from Tiled as .tsx
            map.tmx              | map.tmx:1:1: this is a Tiled map, not a tileset (.tsx)
            cut.tsx              | cut.tsx:2:1: the file ends before <tileset> from line 1 is closed
            flat.tsx             | flat.tsx:1:1: <tileset> needs the attribute 'tilewidth'
            inline.tsx           | inline.tsx:1:10: images inside a tileset's file are not supported; refer to an image file
            file:///stone.tsx    | map.tmx:2:1: 'file:///stone.tsx' is an address, not a file; copy the file next to the map
            """)
    void badTilesetIsOneErrorAndItsTilesStillCount(String source, String error) {
        InMemoryMapFolder folder = new InMemoryMapFolder()
                .with("json.tsj", "{}")
                .with("cut.tsx", "<tileset>\n")
                .with("flat.tsx", "<tileset><image source='a.png'/></tileset>")
                .with("inline.tsx", "<tileset><image><data/></image></tileset>");

        TiledMap map = folder.read(
                TmxSamples.map("<tileset firstgid='7' source='" + source + "'/>" + TmxSamples.csv("1,7,8,0")));

        assertThat(map.filledCells()).isEqualTo(3);
        assertThat(TmxSamples.errors(map)).containsExactly(error);
    }

    private static TiledMap withTileset(String rest) {
        return TmxSamples.read(TmxSamples.map("<tileset firstgid='7' " + rest + "</tileset>"));
    }

    private static List<Integer> rectangle(TilesetTile tile) {
        TileImageRegion picture = tile.image();
        return List.of(picture.x(), picture.y(), picture.width(), picture.height());
    }
}
