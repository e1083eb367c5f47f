package patternkeep.view.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.commands.Action;
import patternkeep.tools.lens.Play;
import patternkeep.tools.lens.Review;
import patternkeep.tools.lens.source.SourceFile;
import patternkeep.tools.lens.source.Token;
import patternkeep.tools.lens.trace.Arrow;
import patternkeep.tools.lens.trace.Stop;

class WalkTest {
    private final Review review = Play.ambush().review();
    private final Walk walk = new Walk(review.trace(review.latest().orElseThrow()));

    private void take(Action action, int times) {
        IntStream.range(0, times).forEach(i -> assertThat(walk.take(action)).isTrue());
    }

    @Test
    void byCallEachStepIsAnArrow() {
        take(Action.LENS_STRIDE, 1);
        take(Action.LENS_INTO, 3);
        assertThat(walk.cursor().arrows())
                .extracting(Arrow::text)
                .containsExactly("hit(30)", "absorb(30)", "absorb(21)", "absorb(15)");

        take(Action.LENS_BACK, 1);
        assertThat(walk.cursor().call().text()).isEqualTo("absorb(21)");
    }

    @Test
    void unfoldingKeepsThePlace() {
        take(Action.LENS_INTO, 6);
        Stop place = walk.cursor().stop();
        assertThat(walk.hiddenCalls()).isPositive();

        take(Action.LENS_FOLD, 1);

        assertThat(walk.hiddenCalls()).isZero();
        assertThat(walk.cursor().stop()).isEqualTo(place);
    }

    @Test
    void slowPlayTakesOneStepAtATimeStopsAtTheEndAndStartsOver() {
        take(Action.LENS_PLAY, 1);
        walk.update(0.1f);
        assertThat(walk.cursor().position()).isZero();
        walk.update(60);
        assertThat(walk.cursor().position()).as("after a stalled frame").isOne();

        IntStream.range(0, 100).forEach(i -> walk.update(1));
        assertThat(walk.cursor().isAtEnd()).isTrue();
        assertThat(walk.isPlaying()).isFalse();

        take(Action.LENS_PLAY, 1);
        assertThat(walk.cursor().isAtStart()).isTrue();
        take(Action.LENS_INTO, 1);
        assertThat(walk.isPlaying()).as("a step by hand stops it").isFalse();
    }

    @Test
    void whatChangedIsSaidInWords() {
        List<String> news = new ArrayList<>();
        while (!walk.cursor().isAtEnd()) {
            take(Action.LENS_INTO, 1);
            Reading.at(walk.cursor()).stream()
                    .filter(reading -> !reading.news().isEmpty())
                    .forEach(reading -> news.add(reading.text() + ": " + reading.news()));
        }

        assertThat(news).containsSubsequence("kept = 9: new", "kept = 6: new", "points = 85: was 100");
        assertThat(Reading.at(walk.cursor()).get(0).text()).isEqualTo("returns 0");
    }

    @Test
    void wrappedSourceLosesNothingAndFitsAnyWidth() {
        SourceFile file = Play.LENS.source(walk.cursor().call()).orElseThrow();
        for (int columns : List.of(8, 31, 84)) {
            List<CodeRow> rows = CodeRow.of(file, columns);
            assertThat(rows).allMatch(row -> row.indent() + textOf(row.tokens()).length() <= columns);
            for (int line = 1; line <= file.lines().size(); line++) {
                int number = line;
                String joined = rows.stream()
                        .filter(row -> row.line() == number)
                        .map(row -> textOf(row.tokens()))
                        .collect(Collectors.joining());
                assertThat(joined).isEqualTo(textOf(file.line(line)));
            }
        }
    }

    private static String textOf(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }
}
