package patternkeep.tools.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.text.UserText;

/** Runs scripts for tests. A bar stands for a line break, so that a script fits in a table row. */
final class Scripts {
    static final Path SHIPPED = Path.of(System.getProperty("assets.dir"), "scripts");

    private Scripts() {}

    static String printed(String script) {
        List<String> lines = new ArrayList<>();
        Script.parse("t", script.replace('|', '\n')).run(lines::add);
        return String.join("|", lines);
    }

    static String fault(String script) {
        Throwable thrown = catchThrowable(() -> printed(script));
        assertThat(thrown).isInstanceOf(BadInput.class);
        return String.valueOf(thrown.getMessage());
    }

    static String lesson(DesignPattern pattern) {
        Path file = SHIPPED.resolve(pattern.id() + ".keep");
        return UserText.decode(file.toString(), UserFile.read(file, Script.LIMIT_MEBIBYTES));
    }

    /** The line, that many times, with each {@code @} replaced by its number. */
    static String numbered(int times, String line) {
        return IntStream.range(0, times)
                .mapToObj(i -> line.replace("@", String.valueOf(i)) + "|")
                .collect(Collectors.joining());
    }
}
