package patternkeep.view.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrintedLinesTest {
    private final List<String> console = new ArrayList<>();
    private final PrintedLines lines = new PrintedLines(message -> console.add(message.text()));

    @Test
    void aFloodIsCutAndCounted() {
        IntStream.range(0, 1_000).forEach(number -> lines.add("line " + number));
        lines.update(1);

        assertThat(console)
                .hasSize(PrintedLines.MAX_LINES_PER_SECOND + 1)
                .endsWith("your code printed 970 more lines, which are not shown");
        assertThat(lines.onScreen()).hasSize(PrintedLines.MAX_LINES_ON_SCREEN).endsWith("line 999");
    }

    @Test
    void aRepeatedLineIsShownOnceAndThenDisappears() {
        List.of("hit", "hit", "hit").forEach(lines::add);
        assertThat(lines.onScreen()).containsExactly("(3×) hit");

        lines.update(6);
        assertThat(lines.onScreen()).isEmpty();
    }
}
