package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class LensIT extends WindowTestBase {
    @Test
    void aRealHitIsSteppedThroughChangedAndPlayedOnFromAndAPatternBreaks() throws Exception {
        // The spear deals 8 × 20 − 2. The fighter survives half of that, but not all of it.
        String level = new CorridorTestMap()
                .with("shield", 10, "percent", "50")
                .with("goblin", 13, "behaviour", "chase", "attack", "20")
                .saveIn(home);
        try (RunningGameProcess game =
                RunningGameProcess.startWith(ScriptedGamepad.class, display, home, "--level", level)) {
            // The second hit is fatal, and time then waits for the test.
            game.await("^page death");
            keys(game, "Tab", "^lens event Goblin hit you for 158; 79 got through, and it was fatal");
            game.await("^lens lists");
            long events = game.count("^event ");

            keys(game, "Right Right", "^lens at 2 CALL PercentShield.absorb\\(158\\)");
            keys(game, "Left", "^lens at 1 LINE DamageChain.hit");
            keys(game, "Down", "^lens at \\d+ RETURN DamageChain.hit");
            exportsMermaid(game);

            // The first arrow of the diagram.
            display.send("mousemove 700 165 click 1");
            game.await("^lens at 0 ");

            keys(game, "Return", "^page lens-creature");
            click(game, "Type a statement…", "^page console");
            display.send("type shield");
            display.send("key space p l a y e r space 1 0 0 Return");
            game.await("^lens what if shield player 100: Goblin hit you for 158; 0 got through; differs at 1");
            game.await("^page lens-outcome");
            assertThat(game.count("^event ")).as("events while looking").isEqualTo(events);
            click(game, "Continue from here", "Struck\\[damage=158, lost=0, creature=1,");
            game.await("^page play");

            breaksAndRemovesAShieldByGamepad(game);
            assertThat(game.count("Exception|^lens fault")).isZero();
        }
    }

    private void exportsMermaid(RunningGameProcess game) throws IOException {
        keys(game, "x", "^page lens-export");
        click(game, "Save Mermaid", "^lens export Saved");
        assertThat(Files.readString(home.resolve("traces/000001.mmd")))
                .startsWith("sequenceDiagram")
                .contains("absorb(79)");
        keys(game, "Escape", "^page lens$");
    }

    private static void breaksAndRemovesAShieldByGamepad(RunningGameProcess game) throws IOException {
        sendAndAwait(game, "tap back", "^lens lists");
        sendAndAwait(game, "rt 1", "^page lens-break");
        game.sendLine("rt 0");
        sendAndAwait(game, "tap right a", "^lens awaits chain-of-responsibility");
        game.await("^lens event Goblin hit you for 158; 0 got through");

        sendAndAwait(game, "tap ls right right", "^lens at \\d+ CALL PercentShield.absorb\\(0\\)");
        sendAndAwait(game, "tap y", "^page lens-creature");
        sendAndAwait(game, "tap down a", "^lens what if remove shield\\d+: Goblin hit you for 158; 79 got through");
        sendAndAwait(game, "tap b b", "^page play");
        game.await("Struck\\[damage=158, lost=0, creature=1,");
    }

    private static void sendAndAwait(RunningGameProcess game, String moves, String expected) throws IOException {
        game.sendLine(moves);
        game.await(expected);
    }
}
