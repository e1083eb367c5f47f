package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class GamepadIT extends WindowTestBase {
    @Test
    void aGamepadAloneRebindsPlaysAimsRewindsUsesTheConsoleAndMayBeUnplugged() throws Exception {
        String level = new CorridorTestMap().with("bot", 3).saveIn(home);
        try (RunningGameProcess game =
                RunningGameProcess.startWith(ScriptedGamepad.class, display, home, "--level", level)) {
            game.await("^page play");
            sendAndAwait(game, "tap a", "cue=JUMP");
            game.await("cue=LAND");
            sendAndAwait(game, "tap start", "^page pause");
            while (!game.latest("^focus (.*?):").equals("Settings")) {
                assertThat(game.count("^focus ")).isLessThan(20);
                sendAndAwait(game, "tap down", "^focus ");
            }
            sendAndAwait(game, "tap a", "^page settings");
            sendAndAwait(game, "tap down down down down down down right right a", "^page capture");
            sendAndAwait(game, "tap start", "^focus jump/pad: Pad A");
            sendAndAwait(game, "tap a", "^page capture");
            sendAndAwait(game, "lt 1", "^question LT is bound to “Secondary fire”");
            game.sendLine("lt 0");
            sendAndAwait(game, "tap a", "^focus jump/pad: LT");
            sendAndAwait(game, "tap down x", "^focus duck/pad: ! Unbound");
            sendAndAwait(game, "tap b b", "^page play");

            sendAndAwait(game, "lt 0.9", "cue=JUMP");
            game.sendLine("lt 0");
            game.await("cue=LAND");
            game.sendLine("right-x -0.8");
            sendAndAwait(game, "rt 1", "Struck\\[damage=6, lost=6, creature=2,");
            game.sendLine("rt 0");

            game.sendLine("left-x 0.2");
            game.awaitTicks(20);
            assertThat(game.awaitX()).as("inside the dead zone").isEqualTo(10);
            game.sendLine("left-x 1");
            game.awaitX(x -> x > 11);

            sendAndAwait(game, "replug", "^page pause");
            sendAndAwait(game, "tap a", "^page play");
            game.awaitTicks(20);
            assertThat(game.awaitX()).as("the lost stick is let go").isEqualTo(game.awaitX());

            sendAndAwait(game, "tap x", "^rewound to");
            sendAndAwait(game, "tap rs", "^page console");
            sendAndAwait(game, "tap right", "^console word");
            while (!game.latest("^console word (.*)").equals("levelup")) {
                assertThat(game.count("^console word")).isLessThan(50);
                sendAndAwait(game, "tap right", "^console word");
            }
            sendAndAwait(game, "tap a", "^console line levelup");
            sendAndAwait(game, "tap a y", "^console changed levelup player");
            sendAndAwait(game, "tap b", "^page play");
        }
    }

    private static void sendAndAwait(RunningGameProcess game, String moves, String expected) throws IOException {
        game.sendLine(moves);
        game.await(expected);
    }
}
