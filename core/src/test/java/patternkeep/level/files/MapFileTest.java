package patternkeep.level.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.io.BadInputException;

class MapFileTest {
    @Test
    void badPathsAreBadInput(@TempDir Path folder) {
        MapFile map = MapFile.onDisk(folder.resolve("map.tmx"));

        assertThatThrownBy(() -> map.readBytes(1))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("no such file");
        assertThatThrownBy(() -> map.sibling(".").readBytes(1)).hasMessageEndingWith("this is a folder, not a file");
        assertThatThrownBy(() -> map.sibling("a\0b")).hasMessageEndingWith("is not a valid file name on this system");
        assertThatThrownBy(() -> map.sibling(" ")).hasMessageEndingWith("the path is empty");
        assertThatThrownBy(() -> map.sibling("a".repeat(MapPathValidator.MAX_LENGTH + 1)))
                .hasMessageContaining("limit");
    }

    @Test
    void classpathPathsAreNormalisedAndStayInTheJar() {
        MapFile map = MapFile.onClasspath("/tiled/parts/../maps/./csv.tmx");

        assertThat(map.name()).isEqualTo("tiled/maps/csv.tmx");
        assertThatThrownBy(() -> map.sibling("../../../x")).hasMessageEndingWith("is outside the built-in files");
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
