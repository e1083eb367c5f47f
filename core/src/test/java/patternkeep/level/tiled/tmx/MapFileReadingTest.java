package patternkeep.level.tiled.tmx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.io.BadInputException;
import patternkeep.level.files.MapFile;
import patternkeep.level.files.MapLimits;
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

    @Test
    void badPathsAreBadInput(@TempDir Path folder) {
        MapFile map = MapFile.onDisk(folder.resolve("map.tmx"));

        assertThatThrownBy(() -> map.readBytes(1))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("no such file");
        assertThatThrownBy(() -> map.sibling(".").readBytes(1)).hasMessageEndingWith("this is a folder, not a file");
        assertThatThrownBy(() -> map.sibling("a\0b")).hasMessageEndingWith("is not a valid file name on this system");
        assertThatThrownBy(() -> map.sibling(" ")).hasMessageEndingWith("the path is empty");
        assertThatThrownBy(() -> map.sibling("a".repeat(MapLimits.PATH_LENGTH + 1)))
                .hasMessageContaining("limit");
    }

    @Test
    void bundledPathsAreNormalisedAndStayInTheJar() {
        MapFile map = MapFile.onClasspath("/tiled/parts/../maps/./csv.tmx");

        assertThat(map.name()).isEqualTo("tiled/maps/csv.tmx");
        assertThatThrownBy(() -> map.sibling("../../../x")).hasMessageEndingWith("leads out of the built-in files");
        assertThatThrownBy(() -> map.sibling("x.tsx").readBytes(1)).hasMessage("tiled/maps/x.tsx:1:1: no such file");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    @Timeout(value = 10, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void pipeIsRefusedWithoutWaiting(@TempDir Path folder) throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe.tsx");
        assumeTrue(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0);

        assertThatThrownBy(() -> MapFile.onDisk(pipe).readBytes(1)).hasMessageEndingWith("not a regular file");
    }
}
