package patternkeep.desktop;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ArenaIT extends WindowTestBase {
    @Test
    void goblinsAreAddedAndFought() throws IOException {
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^page title");
            choose(game, "Arena", "^arena holds 100$");
            click(game, "+100", "^arena holds 200$");
            click(game, "Fight", "^arena fighting");
            keys(game, "Escape", "^arena watching");
            keys(game, "Escape", "^page title");
        }
    }
}
