package patternkeep.desktop;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import java.io.IOException;
import java.util.regex.Matcher;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
/** Gives each test a display and a home folder of its own. */
abstract class WindowTest {
    @TempDir
    Path home;

    Display display;

    @BeforeEach
    void openDisplay() throws IOException {
        display = new Display(1280, 720);
    }

    @AfterEach
    void closeDisplay() {
        if (display != null) {
            display.close();
        }
    }

    RunningGame play(Corridor corridor) throws IOException {
        RunningGame game = RunningGame.start(display, home, "--level", corridor.saveIn(home));
        game.await("^page play");
        return game;
    }

    /** Taps each key, then waits for the line that they should lead to. */
    Matcher keys(RunningGame game, String keys, String expected) {
        display.send("key " + keys);
        return game.await(expected);
    }
}
