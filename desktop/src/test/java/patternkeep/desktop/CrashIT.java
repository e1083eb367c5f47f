package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CrashIT extends WindowTest {
    @Test
    void aCrashInATickOrAMenuIsReportedOnScreenAndItsReplayThrowsAgain() throws IOException {
        Sabotage bugs = new Sabotage(home.resolve("bugs"))
                .plant("rules.commands.Jump", "execute", IllegalStateException.class)
                .plant("view.screens.TitlePage", "play", OutOfMemoryError.class);
        String level = new Corridor().saveIn(home);

        try (RunningGame game = RunningGame.start(bugs.game(), Map.of(), display, home, "--level", level)) {
            game.await("^page play");
            display.send("keydown d");
            game.awaitX(x -> x > 11);
            keys(game, "space", "^A report, with a replay beside it, is in .*000001.txt");
            display.send("keyup d");
            game.await("^focus Back to the title");

            choose(game, "Back to the title", "^page title");
            choose(game, "Continue", "^continued at 0 ");
            game.await("^page pause");
            keys(game, "Return", "^page play");
            assertThat(game.awaitX()).isEqualTo(10);

            keys(game, "Escape", "^page pause");
            choose(game, "Quit to title", "^page title");
            choose(game, "New game", "is in .*000002.txt");
            game.await("^focus Back to the title");
            choose(game, "Quit");
            assertThat(game.awaitExit()).isEqualTo(Main.BUG);
        }

        assertThat(home.resolve("crashes/000001.txt"))
                .content()
                .contains("Game: Patternkeep ", "System: Linux", "Graphics: ", "patternkeep replay 000001.replay")
                .contains("IllegalStateException: " + Sabotage.MESSAGE, "at patternkeep.rules.commands.Jump.execute");
        assertThat(home.resolve("crashes/000002.txt"))
                .content()
                .contains("OutOfMemoryError: " + Sabotage.MESSAGE, "focus New game");

        Jar.Outcome again = new Jar(Path.of(RunningGame.JAVA), home, bugs.game())
                .call("", "replay", "crashes/000001.replay", "--commands", "--debug");
        assertThat(again.code()).isEqualTo(Main.BUG);
        assertThat(again.out()).contains(" right", " jump");
        assertThat(again.err()).contains("IllegalStateException: " + Sabotage.MESSAGE, "Jump.execute");

        StringWriter mended = new StringWriter();
        String[] args = {"replay", home.resolve("crashes/000001.replay").toString()};
        assertThat(Main.run(
                        args,
                        InputStream.nullInputStream(),
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(mended, true)))
                .isZero();
        assertThat(mended.toString()).contains("the rules play it with no error");
    }

    @Test
    void anErrorInASubcommandIsReportedToo() throws IOException {
        Sabotage bugs =
                new Sabotage(home.resolve("bugs")).plant("rules.levels.Quest", "reward", StackOverflowError.class);
        String level = new Corridor().with("exit", 14).saveIn(home);

        Jar.Outcome outcome = new Jar(Path.of(RunningGame.JAVA), home, bugs.game())
                .call("", "autoplay", "--level", level, "--home", ".");

        assertThat(outcome.code()).isEqualTo(Main.BUG);
        assertThat(outcome.err()).contains("StackOverflowError", "000001.txt").doesNotContain("\tat ");
        assertThat(home.resolve("crashes/000001.txt")).content().contains("The replay throws the same error");
    }
}
