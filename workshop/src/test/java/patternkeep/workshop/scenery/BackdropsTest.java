package patternkeep.workshop.scenery;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackdropsTest {
    @TempDir
    static Path assets;

    @BeforeAll
    static void build() throws IOException {
        new Backdrops().build(Path.of(System.getProperty("assets.dir"), "source"), assets);
    }

    @Test
    void skyAndTitleCoverTheWholeScreen() throws IOException {
        for (String name : List.of("backdrop-sky", "title")) {
            assertThat(rows(name, 0, 360)).as(name).doesNotContain(0);
        }
    }

    @Test
    void scrollingLayersAreClearAtTheTopAndOpaqueAtTheBottom() throws IOException {
        for (String name : List.of("backdrop-far", "backdrop-mid", "backdrop-near")) {
            assertThat(rows(name, 0, 1)).as(name).containsOnly(0);
            assertThat(rows(name, 359, 1)).as(name).doesNotContain(0);
        }
    }

    @Test
    void hillsAndCloudsMeetThemselvesAtTheSeam() {
        Noise noise = new Noise(1, 640, 90, 40);

        assertThat(noise.at(640, 25)).isEqualTo(noise.at(0, 25));
    }

    private static int[] rows(String name, int top, int count) throws IOException {
        BufferedImage image =
                ImageIO.read(assets.resolve("art/" + name + ".png").toFile());
        return image.getRGB(0, top, 640, count, null, 0, 640);
    }
}
