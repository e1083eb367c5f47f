package patternkeep.view.usercode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.usercode.UserCodeLocations;

class UserCodeWatcherTest {
    @TempDir
    Path home;

    private UserCodeWatcher watcher;

    @BeforeEach
    void startWithNoFolder() {
        watcher = new UserCodeWatcher(new UserCodeLocations(home, List.of()).load());
    }

    @Test
    void aNewFileIsLoadedOnlyAfterItHasStoppedChanging() throws IOException {
        write("Cap", "class Cap exte");
        watcher.poll();
        write("Cap", shield("Cap", "10"));
        watcher.poll();
        assertThat(watcher.takeResult()).isEmpty();

        watcher.poll();
        assertThat(namesIn(watcher.takeResult().orElseThrow())).containsExactly("Cap");
        watcher.poll();
        assertThat(watcher.takeResult()).isEmpty();
    }

    @Test
    void aBrokenFileKeepsItsOldVersionWhileOtherFilesReload() throws IOException {
        write("Cap", shield("Cap", "10"));
        LoadedUserCode first = reload();

        write("Cap", shield("Cap", "10 +"));
        LoadedUserCode broken = reload();
        assertThat(broken.compiled()).isSameAs(first.compiled());
        assertThat(CodeProblemBanner.problemsOf(broken))
                .map(CodeProblemBanner::placeOf)
                .containsExactly("Cap.java, line 2");

        write("Half", shield("Half", "damage / 2"));
        LoadedUserCode mixed = reload();
        assertThat(namesIn(mixed)).containsExactly("Cap", "Half");
        assertThat(mixed.compiled().sources()).containsAll(first.compiled().sources());

        write("Cap", shield("Cap", "200"));
        assertThat(CodeProblemBanner.problemsOf(reload())).isEmpty();
    }

    @Test
    void anEmptyFileIsHalfASaveButADeletedFileIsGone() throws IOException {
        Path file = write("Cap", shield("Cap", "10"));
        reload();

        write("Cap", "");
        assertThat(namesIn(reload())).containsExactly("Cap");

        Files.delete(file);
        assertThat(namesIn(reload())).isEmpty();
    }

    @Test
    void theOldCodePlaysOnIfAFileThatAnotherNeedsIsDeleted() throws IOException {
        Path helper = write("Limit", "class Limit { static int of(int damage) { return 1; } }");
        write("Cap", shield("Cap", "Limit.of(damage)"));
        LoadedUserCode first = reload();

        Files.delete(helper);
        LoadedUserCode after = reload();

        assertThat(after.compiled()).isSameAs(first.compiled());
        assertThat(CodeProblemBanner.problemsOf(after)).isNotEmpty();
    }

    private LoadedUserCode reload() {
        watcher.poll();
        watcher.poll();
        return watcher.takeResult().orElseThrow();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(home.resolve("code")).resolve(name + ".java"), text);
    }

    private static String shield(String name, String passedOn) {
        return "class " + name
                + " extends patternkeep.rules.damage.Shield {\npublic int absorb(int damage) { return next().absorb("
                + passedOn + "); }\n}\n";
    }

    private static List<String> namesIn(LoadedUserCode code) {
        return code.compiled().participants().stream().map(Class::getSimpleName).toList();
    }
}
