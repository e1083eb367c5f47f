package patternkeep.level.tiled.tmx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.TiledMap;

class MapFileReadingTest {
    private static final String DECLARATION = "<?xml version='1.0' encoding='UTF-8'?>\n";
    private static final String MAP =
            TmxSamples.map("<layer name='Café'><data encoding='csv'>\n1,2,\n3,4\n</data></layer>");

    static Stream<byte[]> savedDifferently() {
        return Stream.of(
                ("\uFEFF" + DECLARATION + MAP).getBytes(StandardCharsets.UTF_8),
                (DECLARATION + MAP).getBytes(StandardCharsets.UTF_16),
                (DECLARATION + MAP).getBytes(StandardCharsets.UTF_16LE),
                (DECLARATION + MAP).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                ("\n\n " + DECLARATION + MAP).getBytes(StandardCharsets.UTF_8),
                ("\n" + DECLARATION.replace("UTF-8", "windows-1252") + MAP).getBytes(StandardCharsets.ISO_8859_1),
                (DECLARATION.replace("UTF-8", "UTF-16") + MAP).getBytes(StandardCharsets.UTF_8),
                (DECLARATION + "<!-- <a> --><!DOCTYPE map SYSTEM 'map.dtd'>\n" + MAP).getBytes(StandardCharsets.UTF_8),
                MAP.replace("1,2,", "<!-- <a> --><![CDATA[1,]]>&#50;,").getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedDifferently")
    void mapReadsTheSameHoweverItsTextWasSaved(byte[] bytes) {
        TiledMap map = new InMemoryMapFolder().with("map.tmx", bytes).read();

        assertThat(map.layers().get(0).name()).isEqualTo("Café");
        assertThat(TmxSamples.cells(map)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void referencesOnDiskMayUseBackslashes(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("stone.tsx"), TmxSamples.TILESET);
        Path map = Files.createDirectory(folder.resolve("my maps")).resolve("map.tmx");
        Files.writeString(map, TmxSamples.map("<tileset firstgid='7' source='..\\stone.tsx'/>"));

        TileImageRegion picture =
                TmxMapReader.read(MapFile.onDisk(map)).tile(7).orElseThrow().image();

        assertThat(picture.file()).isEqualTo(MapFile.onDisk(folder.resolve("stone.png")));
    }
}
