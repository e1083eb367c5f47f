package patternkeep.assets;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetPipelineTest {
    private static final Path ASSETS = Path.of(System.getProperty("assets.dir"));

    @Test
    void theAssetsAreWhatTheirSourcesBuild(@TempDir Path fresh) throws IOException {
        AssetPipeline.build(ASSETS.resolve("source"), fresh);

        for (String folder : List.of("art", "sound")) {
            assertThat(filesIn(ASSETS.resolve(folder))).isEqualTo(filesIn(fresh.resolve(folder)));
        }
        for (Path file : filesIn(fresh)) {
            assertThat(haveSameContent(fresh.resolve(file), ASSETS.resolve(file)))
                    .as("%s is stale; rebuild it with: mvn -q compile -Dquick -Passets -pl asset-pipeline", file)
                    .isTrue();
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** Compares pictures by their pixels, because each JDK compresses them differently. */
    private static boolean haveSameContent(Path built, Path kept) throws IOException {
        return built.toString().endsWith(".png")
                ? Arrays.equals(pixels(built), pixels(kept))
                : Files.mismatch(built, kept) < 0;
    }

    private static int[] pixels(Path file) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
