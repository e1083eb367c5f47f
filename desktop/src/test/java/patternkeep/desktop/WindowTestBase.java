package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a display and a home folder of its own. */
abstract class WindowTestBase {
    @TempDir
    Path home;

    XvfbDisplay display;

    @BeforeEach
    void openDisplay() throws IOException {
        display = new XvfbDisplay(1280, 720);
    }

    @AfterEach
    void closeDisplay() {
        if (display != null) {
            display.close();
        }
    }

    RunningGameProcess play(CorridorTestMap corridor) throws IOException {
        RunningGameProcess game = RunningGameProcess.start(display, home, "--level", corridor.saveIn(home));
        game.await("^page play");
        return game;
    }

    /** Taps each key, then waits for the line that they should lead to. */
    Matcher keys(RunningGameProcess game, String keys, String expected) {
        display.send("key " + keys);
        return game.await(expected);
    }

    /** Moves down a menu to the entry, and activates it. */
    void choose(RunningGameProcess game, String entry) {
        for (int steps = 0; !game.latest("^focus (.*?):").equals(entry); steps++) {
            assertThat(steps).as("steps towards " + entry).isLessThan(20);
            keys(game, "Down", "^focus ");
        }
        display.send("key Return");
    }

    void choose(RunningGameProcess game, String entry, String expected) {
        choose(game, entry);
        game.await(expected);
    }

    void click(RunningGameProcess game, String control, String expected) {
        display.send("mousemove " + game.latest("^control " + Pattern.quote(control) + " at (.*)") + " click 1");
        game.await(expected);
    }
}
