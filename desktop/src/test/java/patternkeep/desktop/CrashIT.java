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

class CrashIT extends WindowTestBase {
    @Test
    void aCrashInATickOrAMenuIsReportedOnScreenAndItsReplayThrowsAgain() throws IOException {
        BugInjector bugs = new BugInjector(home.resolve("bugs"))
                .inject("rules.commands.JumpCommand", "execute", IllegalStateException.class)
                .inject("view.title.TitleScreen", "startNewGame", OutOfMemoryError.class);
        String level = new CorridorTestMap().saveIn(home);

        try (RunningGameProcess game =
                RunningGameProcess.start(bugs.launchArguments(), Map.of(), display, home, "--level", level)) {
            game.await("^page play");
            display.send("keydown d");
            game.awaitX(x -> x > 11);
            keys(game, "space", "^A report, with a replay in the same folder, is in .*000001.txt");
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
                .contains(
                        "IllegalStateException: " + BugInjector.MESSAGE,
                        "at patternkeep.rules.commands.JumpCommand.execute");
        assertThat(home.resolve("crashes/000002.txt"))
                .content()
                .contains("OutOfMemoryError: " + BugInjector.MESSAGE, "focus New game");

        HeadlessJarRunner.Result again = new HeadlessJarRunner(
                        Path.of(RunningGameProcess.JAVA), home, bugs.launchArguments())
                .call("", "replay", "crashes/000001.replay", "--commands", "--debug");
        assertThat(again.code()).isEqualTo(Main.BUG);
        assertThat(again.out()).contains(" right", " jump");
        assertThat(again.err()).contains("IllegalStateException: " + BugInjector.MESSAGE, "JumpCommand.execute");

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
        BugInjector bugs = new BugInjector(home.resolve("bugs"))
                .inject("rules.levelscripts.ReachTheExitScript", "reward", StackOverflowError.class);
        String level = new CorridorTestMap().with("exit", 14).saveIn(home);

        HeadlessJarRunner.Result outcome = new HeadlessJarRunner(
                        Path.of(RunningGameProcess.JAVA), home, bugs.launchArguments())
                .call("", "autoplay", "--level", level, "--home", ".");

        assertThat(outcome.code()).isEqualTo(Main.BUG);
        assertThat(outcome.err()).contains("StackOverflowError", "000001.txt").doesNotContain("\tat ");
        assertThat(home.resolve("crashes/000001.txt")).content().contains("The replay throws the same error");
    }
}
