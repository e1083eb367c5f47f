package patternkeep.assets.scenery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

class PaintFileInterpreterTest {
    @TempDir
    Path folder;

    @Test
    void theOnlyStepProtectsOtherColours() throws IOException {
        assertThat(topRow("= strip 4 1", "rect 1 0 0 2 1", "only 1", "rect e 1 0 3 1"))
                .isEqualTo("1e..");
    }

    @Test
    void wrappingPictureContinuesAtItsOtherEdge() throws IOException {
        assertThat(topRow("= strip 4 1 wrap", "rect e 3 0 2 1")).isEqualTo("e..e");
    }

    @Test
    void rimDoesNotSpreadFromItsOwnPaint() throws IOException {
        assertThat(topRow("= strip 4 1", "rect e 0 0 1 1", "rim e -1 0 e")).isEqualTo("ee..");
    }

    @Test
    void outlineGoesRoundWhatIsPainted() throws IOException {
        assertThat(topRow("= strip 5 1", "rect e 1 0 2 1", "outline 0")).isEqualTo("0ee0.");
    }

    @Test
    void bevelLightsTheTopAndShadesTheBottom() throws IOException {
        assertThat(topRow("= strip 3 3", "rect 4 0 0 3 3", "bevel 5 3 4")).isEqualTo("555");
        assertThat(topRow("= strip 3 3", "rect 4 0 0 3 3", "bevel 5 3 4", "upend"))
                .isEqualTo("333");
    }

    @Test
    void spokesAndBeadsStandEvenlyRoundTheirCentre() throws IOException {
        assertThat(topRow("= strip 8 1", "spokes e 4 0 2 4 2 4")).isEqualTo("ee....ee");
        assertThat(topRow("= strip 8 1", "beads e 4 0 2 1 4")).isEqualTo(".ee..ee.");
    }

    @Test
    void mistakesNameTheirFileLineAndCause() {
        assertThatThrownBy(() -> topRow("= strip 4 1", "smudge e"))
                .hasMessageEndingWith("test.paint:2: there is no step called 'smudge'");
        assertThatThrownBy(() -> topRow("= strip 4 1", "rect Z 0 0 1 1"))
                .hasMessageEndingWith("test.paint:2: 'Z' is not in the palette");
        assertThatThrownBy(() -> topRow("= strip 4 1", "stamp ghost 0 0"))
                .hasMessageEndingWith("test.paint:2: there is no drawing called 'ghost'");
        assertThatThrownBy(() -> topRow("= strip 4 1", "line e 0 0 1 1 2"))
                .hasMessageEndingWith("test.paint:2: the line ends too soon");
        assertThatThrownBy(() -> topRow("= strip 0 1"))
                .hasMessageEndingWith("test.paint:1: expected a size of 1 or more, not 0");
    }

    private String topRow(String... lines) throws IOException {
        Path file = Files.writeString(folder.resolve("test.paint"), String.join("\n", lines));
        AssetColourPalette palette = new AssetColourPalette(Path.of(System.getProperty("assets.dir"), "source"));
        PixelCanvas strip =
                new SceneryToolPictureLibrary(folder, palette).drawing("strip", new AssetSourceLine(file, 1, ""));
        StringBuilder row = new StringBuilder();
        for (int x = 0; x < strip.width(); x++) {
            row.append(strip.get(x, 0));
        }
        return row.toString();
    }
}
