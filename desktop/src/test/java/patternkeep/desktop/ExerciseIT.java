package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExerciseIT extends WindowTestBase {
    /** Without indentation, which the editor adds. The mistake is {@code max}, in line 4. */
    private static final List<String> FIRST_TRY = List.of(
            "import patternkeep.rules.damage.Shield;",
            "public class CapShield extends Shield {",
            "public int absorb(int damage) {",
            "int passed = Math.max(damage, 10);",
            "return next().absorb(passed);",
            "}",
            "}");

    @Test
    void aShieldIsTypedFailsIsFixedPassesIsWornAndIsSteppedThrough() throws IOException {
        try (RunningGameProcess game = RunningGameProcess.start(display, home, "--exercise", "cap-shield")) {
            game.await("^page exercise$");
            typeAndFail(game);
            fixAndPass(game);
            copyToTheGameAndLeave(game);
            wearInALevel(game);
            stepThroughAHit(game);
            assertThat(game.count("Exception|^lens fault|^code failure")).isZero();
        }
    }

    private void typeAndFail(RunningGameProcess game) {
        display.send("key ctrl+a");
        FIRST_TRY.forEach(this::typeLine);
        keys(game, "F5", "^exercise failed \\d+ of \\d+, 0 problems");
        keys(game, "F4", "^lesson at \\d+ CapShield.java, line 4");
        keys(game, "Escape", "^page exercise$");
    }

    private void fixAndPass(RunningGameProcess game) {
        display.send("key ctrl+Home Down Down Down End" + " Left".repeat("(damage, 10);".length()));
        keys(game, "BackSpace BackSpace i n F5", "^exercise passed");
        game.await("^exercise scene plays");
        keys(game, "F6 F6 Return", "^exercise scene won");
        assertThat(home.resolve("exercises.toml")).content().contains("passed = true", "attempts = 2");
    }

    private void copyToTheGameAndLeave(RunningGameProcess game) {
        keys(game, "F7", "^control Use in the game");
        click(game, "Use in the game", "^page message");
        assertThat(home.resolve("code/CapShield.java")).content().contains("Math.min(damage, 10)");
        keys(game, "Escape Escape Escape", "^page exercise-menu");
        choose(game, "Leave the exercise", "^page title");
        // The copied class is installed in the title's first frame, or later if it is still being compiled.
        if (game.count("^code reloaded 1 class") == 0) {
            game.await("^code reloaded 1 class");
        }
    }

    private void wearInALevel(RunningGameProcess game) {
        click(game, "Play", "^page play");
        keys(game, "Escape", "^page pause");
        choose(game, "Your classes", "^page your-classes");
        choose(game, "CapShield", "^your class CapShield used");
        keys(game, "Escape Escape", "^page play");
    }

    private void stepThroughAHit(RunningGameProcess game) {
        keys(game, "F1", "^page console");
        typeLine("spawn goblin grom x=(player.x+2) y=player.y attack=5");
        typeLine("behave grom chase");
        keys(game, "Escape", "Struck\\[damage=\\d\\d+, lost=10,");
        keys(game, "Tab", "^lens at 0");
        keys(game, "Right Right", "^lens at 2 CALL CapShield.absorb\\(\\d+\\) line 4$");
        keys(game, "Right", "^lens at 3 LINE CapShield.absorb\\(\\d+\\) line 5$");
    }

    private void typeLine(String line) {
        display.type(line);
        display.send("key Return");
    }
}
