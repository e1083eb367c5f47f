package patternkeep.assets.scenery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TilesetBuilderTest {
    private static final Path SOURCE = Path.of(System.getProperty("assets.dir"), "source");
    /** AssetPipelineTest checks that these files match their sources. */
    private static final Path LEVELS = SOURCE.resolveSibling("levels");

    @TempDir
    Path folder;

    @Test
    void tilesKeepTheIdsThatMapsStore() throws IOException {
        assertThat(LEVELS.resolve("keep.tsx"))
                .content()
                .contains("<tile id=\"0\" type=\"solid\"/>")
                .contains("<tile id=\"272\" type=\"platform\"/>")
                .contains("<tile id=\"275\" type=\"spikes\"/>")
                .contains("<tile id=\"277\" type=\"cracked\"/>")
                .doesNotContain("<tile id=\"256\"");
    }

    @Test
    void terrainBrushJoinsOnlyTheSidesThatAreNotExposed() throws IOException {
        assertThat(LEVELS.resolve("keep.tsx"))
                .content()
                .contains("tileid=\"" + (TerrainTileGenerator.TOP | TerrainTileGenerator.LEFT)
                        + "\" wangid=\"0,0,1,0,1,0,0,0\"");
    }

    @Test
    void floorIsDrawnRightUpToWhereFeetStand() throws IOException {
        BufferedImage sheet = ImageIO.read(LEVELS.resolve("keep.png").toFile());
        int left = TerrainTileGenerator.TOP * TilesetImageGrid.TILE_PIXELS;
        assertThat(IntStream.range(left, left + TilesetImageGrid.TILE_PIXELS)).allMatch(x -> sheet.getRGB(x, 0) != 0);
    }

    @Test
    void eachSubfolderGetsATilesetThatMayUseTheSharedPictures() throws IOException {
        Path cellar = Files.createDirectories(folder.resolve("scenery/tiles/cellar"));
        Files.writeString(cellar.resolve("layout.txt"), "piece beam 3 0 platform");

        build("piece beam 0 0");

        assertThat(folder.resolve("levels/cellar.tsx"))
                .content()
                .contains("source=\"cellar.png\"")
                .contains("<tile id=\"3\" type=\"platform\"/>");
    }

    @Test
    void piecesMayNotOverlap() {
        assertThatThrownBy(() -> build("piece beam 0 0\npiece beam 1 0"))
                .hasMessageEndingWith("layout.txt:2: this overlaps 'beam' from line 1");
    }

    @Test
    void pieceMayNotRunOffTheSheet() {
        assertThatThrownBy(() -> build("piece beam 31 0")).hasMessageContaining("layout.txt:1: this falls outside");
    }

    @Test
    void misspeltTypeIsRefused() {
        assertThatThrownBy(() -> build("piece beam 0 0 soild"))
                .hasMessageEndingWith("layout.txt:1: expected solid, platform, spikes or cracked, not 'soild'");
    }

    private void build(String layout) throws IOException {
        Path tiles = Files.createDirectories(folder.resolve("scenery/tiles"));
        Files.copy(SOURCE.resolve("palette.txt"), folder.resolve("palette.txt"));
        Files.writeString(tiles.resolve("beam.paint"), "= beam 32 16");
        Files.writeString(tiles.resolve("layout.txt"), layout);
        new TilesetBuilder().build(folder, folder);
    }
}
