package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RebindingIT extends WindowTestBase {
    /** X's codes for places on the keyboard, named as a US layout names them. */
    private static final String Q = "24";

    private static final String A = "38";
    private static final String D = "40";
    private static final String F = "41";

    @ParameterizedTest
    @CsvSource({"us, A, Q", "fr, Q, A"})
    void newBindingsSurviveARestartAndTheOldOnesAreGone(String layout, String nameOfA, String nameOfQ)
            throws IOException {
        display.run("setxkbmap " + layout);
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^page title");
            choose(game, "Settings", "^page settings");
            keys(game, "Down Down Down Down", "^focus left/first: " + nameOfA + "$");
            keys(game, "Down", "^focus right/first: D$");
            keys(game, "Down Return", "^page capture");
            keys(game, Q, "^question " + nameOfQ + " is bound to “Previous weapon”");
            keys(game, "Down Return", "^focus jump/first: " + nameOfQ + "$");
            keys(game, "Down Down Down Return", "^page capture");
            display.send("click 2");
            game.await("^focus primary/first: Middle click$");
            keys(game, "Escape", "^page title");
            choose(game, "Quit");
            assertThat(game.awaitExit()).isZero();
        }
        assertThat(home.resolve("settings.toml"))
                .content()
                .contains("jump = [\"q\", \"w\", \"pad-a\"]", "primary = [\"mouse-middle\", \"j\", \"pad-rt\"]");

        try (RunningGameProcess game = play(new CorridorTestMap())) {
            // The swap proves that the game has read past the two old inputs.
            display.send("key space click 1 key " + F + " " + F);
            game.await("cue=SWAP");
            game.awaitTicks(20);
            assertThat(game.count("cue=JUMP|Fired")).isZero();
            keys(game, Q, "cue=JUMP");
            display.send("click 2");
            game.await("Fired\\[mode=normal");
            assertThat(game.count("cue=SWITCH")).isZero();
            display.send("keydown " + A);
            game.awaitX(x -> x < 9);
            display.send("keyup " + A + " keydown " + D);
            game.awaitX(x -> x > 11);
        }
    }

    @Test
    void aChangeInMidLevelWorksAtOnceOnTheWheelAndTheSideButtons() throws IOException {
        try (RunningGameProcess game = play(new CorridorTestMap())) {
            keys(game, "Escape", "^page pause");
            choose(game, "Settings", "^page settings");
            keys(game, "Down Down Down Down Down Down Return", "^page capture");
            display.send("click 9");
            game.await("^focus jump/first: Mouse forward");
            keys(game, "Down Down Down Return", "^page capture");
            display.send("click 4");
            game.await("^question Wheel up is bound");
            keys(game, "Return", "^focus primary/first: Wheel up");
            keys(game, "Escape Escape", "^page play");
            display.send("click 9");
            game.await("cue=JUMP");
            display.send("click 4");
            game.await("Fired\\[mode=normal");
            display.send("click 1");
            game.await("cue=SWITCH");
        }
    }

    @Test
    void aCaptureCanBeCancelledAndTakesEveryKeyThatItCanName() throws IOException {
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^page title");
            choose(game, "Settings", "^page settings");
            choose(game, "left/first", "^page capture");
            keys(game, "XF86AudioPlay", "^capture: The game cannot identify that key");
            keys(game, "Escape", "^focus left/first: A$");

            // Enter opens the capture and Enter ends it, and neither press does anything more.
            keys(game, "Return", "^page capture");
            keys(game, "Return", "^focus left/first: Enter$");
            keys(game, "Right", "^focus left/second: ←$");
            keys(game, "Delete", "^focus left/second: –$");

            keys(game, "Return", "^page capture");
            display.send("keydown Escape");
            game.await("^question Esc is bound to “Pause”");
            display.send("keyup Escape");
            keys(game, "Up Return", "^focus left/second: –$");
            keys(game, "Right Right Return Right", "^focus left/first: A$");
        }
    }

    @Test
    void theMouseAloneReachesTheSettingsAndChangesThem() throws IOException {
        try (RunningGameProcess game = play(new CorridorTestMap())) {
            click(game, 1254, 695, "^page pause");
            click(game, "Settings", "^page settings");
            click(game, "jump/first", "^page capture");
            click(game, 530, 440, "^focus jump/first: W$");
            click(game, 640, 84, "^focus sound");
            click(game, 769, 130, "^focus master-volume");
            click(game, "Back", "^page pause");
            click(game, "Quit to title", "^page title");
            click(game, "Quit", "focus Quit");
            assertThat(game.awaitExit()).isZero();
        }
        assertThat(home.resolve("settings.toml"))
                .content()
                .contains("jump = [\"w\", \"pad-a\"]")
                .containsPattern("master\\S* = 0\\b");
    }

    private void click(RunningGameProcess game, int x, int y, String expected) {
        display.send("mousemove " + x + " " + y + " click 1");
        game.await(expected);
    }

    @Test
    void aBadLineIsReportedAndClearedMenuKeysLockNobodyOut() throws IOException {
        Files.writeString(home.resolve("settings.toml"), """
                version = 1
                [controls]
                jump = ["spcae"]
                menu-accept = []
                pause = []
                """);
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("settings.toml:3:\\d+: .*'space'");
            game.await("^notice .*settings.toml:3:");
            game.await("^page title");
            keys(game, "Return", "^page play");
            keys(game, "space", "cue=JUMP");
            keys(game, "Escape", "^page pause");
        }
    }
}
