package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patternkeep.io.BadInputException;
import patternkeep.io.TextDecoder;
import patternkeep.io.UserFileReader;
import patternkeep.rules.DesignPattern;

/** Runs scripts for tests. {@code |} stands for a line break, so that a script fits in a table row. */
final class TestScripts {
    static final Path SHIPPED = Path.of(System.getProperty("assets.dir"), "scripts");

    private TestScripts() {}

    static String outputOf(String script) {
        List<String> lines = new ArrayList<>();
        Script.parse("t", script.replace('|', '\n')).run(lines::add);
        return String.join("|", lines);
    }

    static String errorOf(String script) {
        Throwable thrown = catchThrowable(() -> outputOf(script));
        assertThat(thrown).isInstanceOf(BadInputException.class);
        return String.valueOf(thrown.getMessage());
    }

    static String shippedScript(DesignPattern pattern) {
        Path file = SHIPPED.resolve(pattern.id() + ".keep");
        return TextDecoder.decode(file.toString(), UserFileReader.read(file, Script.MAX_FILE_MEBIBYTES));
    }

    /** The line, that many times, with each {@code @} replaced by its number. */
    static String numbered(int times, String line) {
        return IntStream.range(0, times)
                .mapToObj(i -> line.replace("@", String.valueOf(i)) + "|")
                .collect(Collectors.joining());
    }
}
