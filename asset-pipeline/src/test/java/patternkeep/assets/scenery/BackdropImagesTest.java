package patternkeep.assets.scenery;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class BackdropImagesTest {
    /** AssetPipelineTest checks that these files match their sources. */
    private static final Path ART = Path.of(System.getProperty("assets.dir"), "art");

    private static final List<String> SETTINGS =
            List.of("gate", "armoury", "shield-hall", "crypt", "war-camp", "clock-tower", "throne");

    @Test
    void skyAndTitleCoverTheWholeScreen() throws IOException {
        assertThat(rows("title", 0, 360)).doesNotContain(0);
        for (String name : layers("sky")) {
            assertThat(rows(name, 0, 360)).as(name).doesNotContain(0);
        }
    }

    @Test
    void scrollingLayersAreClearAtTheTopAndOpaqueAtTheBottom() throws IOException {
        for (String name : layers("far", "mid", "near")) {
            assertThat(rows(name, 0, 100)).as(name).containsOnly(0);
            assertThat(rows(name, 359, 1)).as(name).doesNotContain(0);
        }
    }

    @Test
    void noiseIsTheSameAtBothEdges() {
        SeamlessNoise noise = new SeamlessNoise(1, 640, 90, 40);

        assertThat(noise.at(640, 25)).isEqualTo(noise.at(0, 25));
    }

    private static List<String> layers(String... depths) {
        return SETTINGS.stream()
                .flatMap(setting -> Stream.of(depths).map(depth -> "backdrop-" + setting + "-" + depth))
                .toList();
    }

    private static int[] rows(String name, int top, int count) throws IOException {
        BufferedImage image = ImageIO.read(ART.resolve(name + ".png").toFile());
        return image.getRGB(0, top, 640, count, null, 0, 640);
    }
}
