package patternkeep.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Types with X's codes for places on the keyboard, so that the layout decides what each key does. */
class EditorKeyboardIT extends WindowTestBase {
    private static final int CTRL = 37;
    private static final int SHIFT = 50;
    private static final int ALT_GR = 108;

    private void holding(int modifier, String keys) {
        display.send("keydown " + modifier + " key " + keys + " keyup " + modifier);
    }

    @Test
    @Timeout(120)
    void altGrAndDeadKeysTypeJavaOnThreeLayoutsAndTheFileIsSaved() throws IOException, InterruptedException {
        Path file = home.resolve("my-exercises/cap-shield/CapShield.java");
        display.run("setxkbmap fr");
        try (RunningGameProcess game = RunningGameProcess.start(display, home, "--exercise", "cap-shield")) {
            game.await("^page exercise");
            // Ctrl+A, then { [ ] } with AltGr, then the dead key ^ with e and with Space.
            holding(CTRL, "24");
            holding(ALT_GR, "13 14 20 21");
            display.send("key 34 26 34 65");
            // A new line, which Ctrl+Z takes back.
            keys(game, "Return", "^editor caret 2:");
            holding(CTRL, "25");
            game.await("^editor caret 1:7$");

            // AltGr+7 types a brace, although Ctrl+7 makes a comment.
            display.run("setxkbmap de");
            holding(ALT_GR, "16 19");
            game.await("^editor caret 1:9$");

            // Both quotes are dead keys here.
            display.run("setxkbmap us -variant intl");
            holding(SHIFT, "48");
            keys(game, "65 48 65", "^editor caret 1:11$");

            while (Files.size(file) != "{[]}ê^{}\"'".getBytes(UTF_8).length) {
                Thread.sleep(20);
            }
        }
        assertThat(file).content(UTF_8).isEqualTo("{[]}ê^{}\"'");
    }
}
