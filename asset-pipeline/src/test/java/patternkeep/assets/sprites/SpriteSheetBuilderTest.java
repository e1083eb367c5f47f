package patternkeep.assets.sprites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.PixelCanvas;

class SpriteSheetBuilderTest {
    private static final Path ASSETS = Path.of(System.getProperty("assets.dir"));

    @TempDir
    Path folder;

    @Test
    void laterStepsPaintOverEarlierOnes() throws IOException {
        assertThat(rows("sprite a 4 1", "pair 0 0, pair 1 0")).containsExactly("eef.");
    }

    @Test
    void aPartCanBeMirroredTurnedAndRecoloured() throws IOException {
        assertThat(rows("sprite a 3 2", "pair 0 0 mirror, pair 2 0 turn ef>uv")).containsExactly("feu", "..v");
    }

    @Test
    void theHeadingsStepsFinishEachFrame() throws IOException {
        assertThat(rows("sprite a 4 3, outline 0", "pair 1 1")).containsExactly(".00.", "0ef0", ".00.");
    }

    @Test
    void anOutlineIsNotDoubled() throws IOException {
        assertThat(rows("sprite a 6 1, outline 0", "pair 2 0 edged")).containsExactly(".0ef0.");
    }

    @Test
    void aRimShadesOnlyTheSideItFaces() throws IOException {
        assertThat(rows("sprite a 4 1", "shape e 0 0 3 0 3 1 0 1, rim e d 1 0")).containsExactly("eed.");
    }

    @Test
    void aLineJoinsItsPoints() throws IOException {
        assertThat(rows("sprite a 3 3", "line e 1 0 0 2 0 2 2")).containsExactly("eee", "..e", "..e");
    }

    @Test
    void aLimbIsLitFromTheRightAndOutlined() throws IOException {
        assertThat(rows("sprite a 5 5", "limb def 3 2 -5 2 9").get(2)).isEqualTo("0def0");
    }

    @Test
    void aTiltTurnsClockwiseAboutTheCentre() throws IOException {
        assertThat(rows("part b 3 3", "pair 1 1", "sprite a 3 3", "b:0 0 0 tilt:45"))
                .containsExactly("...", ".e.", "..f");
    }

    @Test
    void aPartIsUsedByLaterFramesButIsNoSprite() throws IOException {
        assertThat(rows("part b 2 1", "pair 0 0", "pair 1 0", "sprite a 2 1", "b:1 0 0"))
                .containsExactly(".e");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pear 0 0        | 'pear' is not a step",
                "pair 0          | the line ends too soon",
                "pair 0 0 mirorr | 'mirorr' is neither an option",
                "outline Z       | 'Z' is not in the palette",
                "shape e 0 0 1 1 | at least three corners",
                "pair 0 0 tilt:x | needs whole degrees",
                "limb ef 1 0 0   | needs three shades",
                "line e 1 0 0 1  | the line ends too soon",
                "sprite b 4 4    | b has no frames"
            })
    void aMistakeNamesItsFileLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> read("sprite a 2 2", "pair 0 0", line))
                .hasMessageContaining("test.frames:3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void framesAreNumberedAndAStillIsNot() throws IOException {
        SpriteAtlasPacker atlas =
                new SpriteAtlasPacker(read("sprite still 2 1", "pair 0 0", "sprite run 2 2", "pair 0 0", "pair 0 1"));

        assertThat(atlas.toAtlasText("a.png"))
                .contains("run\n  bounds: 1, 1, 2, 2\n  index: 0\n")
                .contains("run\n  bounds: 4, 1, 2, 2\n  index: 1\n")
                .contains("still\n  bounds: 7, 1, 2, 1\n  index: -1\n");
        assertThat(atlas.picture().get(5, 2)).isEqualTo('f');
    }

    @Test
    void aFullRowStartsAnother() throws IOException {
        SpriteAtlasPacker atlas = new SpriteAtlasPacker(read("sprite wide 600 10", "pair 0 0", "pair 0 0"));

        assertThat(atlas.toAtlasText("a.png")).contains("size: 1024, 32", "bounds: 1, 12, 600, 10");
    }

    @Test
    void aFullPageNamesTheSpriteLeftOver() {
        assertThatThrownBy(() -> new SpriteAtlasPacker(read("sprite huge 600 700", "pair 0 0", "pair 0 0", "pair 0 0")))
                .hasMessageEndingWith("test.frames:1: the atlas has no room left for huge");
    }

    @Test
    void twoFilesCannotShareASpriteName() throws IOException {
        List<NamedSprite> sprites = new ArrayList<>(read("sprite a 2 1", "pair 0 0"));
        sprites.addAll(read("sprite a 2 1", "pair 0 0"));

        assertThatThrownBy(() -> new SpriteAtlasPacker(sprites)).hasMessageContaining("already has a sprite called a");
    }

    @Test
    void theGamesSourcesBuildTheGamesAtlas() throws IOException {
        new SpriteSheetBuilder().build(ASSETS.resolve("source"), folder);

        assertThat(folder.resolve("art/sprites.atlas")).hasSameTextualContentAs(ASSETS.resolve("art/sprites.atlas"));
    }

    private List<String> rows(String... lines) throws IOException {
        PixelCanvas frame = read(lines).get(0).frames().get(0);
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < frame.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < frame.width(); x++) {
                row.append(frame.get(x, y));
            }
            rows.add(row.toString());
        }
        return rows;
    }

    private List<NamedSprite> read(String... lines) throws IOException {
        PixelCanvas pair = new PixelCanvas(2, 1);
        pair.set(0, 0, 'e');
        pair.set(1, 0, 'f');
        SpritePartLibrary parts = new SpritePartLibrary();
        parts.put("pair", pair);
        Path file = Files.write(folder.resolve("test.frames"), List.of(lines));
        return new SpriteFramesFileParser(parts, new AssetColourPalette(ASSETS.resolve("source"))).read(file);
    }
}
