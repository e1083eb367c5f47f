package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WindowSizeIT extends WindowTestBase {
    @Test
    void aMinimisedWindowDrawsNothingAndAHiDpiOneTakesClicksAndIsRememberedInUnits() throws Exception {
        try (RunningGameProcess game = RunningGameProcess.startWith(FakeWindowSizeLauncher.class, display, home)) {
            game.await("^page title");
            game.sendLine("0 0 1");
            game.await("^reported 0 0");
            game.sendLine("1800 1240 2");
            game.await("^reported 1800");
            assertThat(game.count("^window "))
                    .as("layouts, with none for no size")
                    .isEqualTo(2);

            int[] quit = Stream.of(game.latest("^control Quit at (.*)").split(" "))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            display.send("mousemove " + quit[0] / 2 + " " + quit[1] / 2 + " click 1");
            assertThat(game.awaitExit()).isZero();
        }

        assertThat(home.resolve("settings.toml")).content().contains("width = 900", "height = 620");
    }
}
