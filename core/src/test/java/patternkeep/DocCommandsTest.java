package patternkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command in the docs can be pasted into bash, zsh and PowerShell. */
class DocCommandsTest {
    private static final Path ROOT = Path.of(System.getProperty("assets.dir")).getParent();
    private static final Pattern COMMAND = Pattern.compile("(\\$ .*|(mvn|java|git|patternkeep) .*|-[DP]\\w.*)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"$`!]*\"");

    /** A comment, a prompt, a continued line, {@code &&}, a class path, or an option that PowerShell splits. */
    private static final Pattern NOT_PORTABLE = Pattern.compile("#|\\$|\\\\$|&&|\\*|-cp \\S*:|(^| )-[DP]\\S*[.,]");

    @Test
    void everyCommandInTheDocsIsPortable() throws IOException {
        List<String> commands = new ArrayList<>(commandsIn(ROOT.resolve("README.md")));
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                commands.addAll(commandsIn(page));
            }
        }
        assertThat(commands).contains("mvn clean verify").allMatch(DocCommandsTest::isPortable);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mvn verify # runs the tests",
                "$ patternkeep run a.keep",
                "mvn verify -Pfuzz,-checks",
                "-Dfuzz.seconds=5",
                "java -cp a.jar:b.jar Main",
                "java -jar a.jar \\",
                "mvn clean && mvn verify"
            })
    void aCommandThatFailsInOneOfTheShellsIsFound(String command) {
        assertThat(command).matches(COMMAND);
        assertThat(isPortable(command)).isFalse();
    }

    private static boolean isPortable(String command) {
        return !NOT_PORTABLE.matcher(QUOTED.matcher(command).replaceAll("")).find();
    }

    /** Whole lines, and code spans within lines. */
    private static List<String> commandsIn(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .flatMap(line -> Stream.of(line.strip().split("`")))
                .filter(COMMAND.asMatchPredicate())
                .toList();
    }
}
