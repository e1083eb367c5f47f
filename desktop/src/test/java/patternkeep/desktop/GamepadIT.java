package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class GamepadIT extends WindowTest {
    @Test
    void aGamepadAloneRebindsPlaysAimsRewindsUsesTheConsoleAndMayBeUnplugged() throws Exception {
        String level = new Corridor().with("bot", 3).saveIn(home);
        try (RunningGame game = RunningGame.startWith(ScriptedPad.class, display, home, "--level", level)) {
            game.await("^page play");
            work(game, "tap a", "cue=JUMP");
            game.await("cue=LAND");
            work(game, "tap start", "^page pause");
            while (!game.latest("^focus (.*?):").equals("Settings")) {
                assertThat(game.count("^focus ")).isLessThan(20);
                work(game, "tap down", "^focus ");
            }
            work(game, "tap a", "^page settings");
            work(game, "tap down down down down down down right right a", "^page capture");
            work(game, "tap start", "^focus jump/pad: Pad A");
            work(game, "tap a", "^page capture");
            work(game, "lt 1", "^question LT is bound to “Secondary fire”");
            game.tell("lt 0");
            work(game, "tap a", "^focus jump/pad: LT");
            work(game, "tap down x", "^focus duck/pad: ! Unbound");
            work(game, "tap b b", "^page play");

            work(game, "lt 0.9", "cue=JUMP");
            game.tell("lt 0");
            game.await("cue=LAND");
            game.tell("right-x -0.8");
            work(game, "rt 1", "Struck\\[damage=6, lost=6, creature=2,");
            game.tell("rt 0");

            game.tell("left-x 0.2");
            game.awaitTicks(20);
            assertThat(game.awaitX()).as("inside the dead zone").isEqualTo(10);
            game.tell("left-x 1");
            game.awaitX(x -> x > 11);

            work(game, "replug", "^page pause");
            work(game, "tap a", "^page play");
            game.awaitTicks(20);
            assertThat(game.awaitX()).as("the lost stick is let go").isEqualTo(game.awaitX());

            work(game, "tap x", "^rewound to");
            work(game, "tap rs", "^page console");
            work(game, "tap right", "^console word");
            while (!game.latest("^console word (.*)").equals("levelup")) {
                assertThat(game.count("^console word")).isLessThan(50);
                work(game, "tap right", "^console word");
            }
            work(game, "tap a", "^console line levelup");
            work(game, "tap a y", "^console changed levelup player");
            work(game, "tap b", "^page play");
        }
    }

    private static void work(RunningGame game, String moves, String expected) throws IOException {
        game.tell(moves);
        game.await(expected);
    }
}
