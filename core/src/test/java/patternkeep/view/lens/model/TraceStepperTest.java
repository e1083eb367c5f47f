package patternkeep.view.lens.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.input.InputAction;
import patternkeep.lens.EventHistory;
import patternkeep.lens.RecordedGameFixture;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.source.HighlightedToken;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.lens.trace.TraceStep;
import patternkeep.view.lens.panes.WrappedSourceRow;

class TraceStepperTest {
    private final EventHistory history =
            RecordedGameFixture.goblinHitThroughTwoShields().history();
    private final TraceStepper stepper =
            new TraceStepper(history.trace(history.latestImportantEvent().orElseThrow()));

    private void press(InputAction action, int times) {
        IntStream.range(0, times)
                .forEach(i -> assertThat(stepper.handle(action)).isTrue());
    }

    @Test
    void byCallEachStepIsAnArrow() {
        press(InputAction.LENS_STRIDE, 1);
        press(InputAction.LENS_INTO, 3);
        assertThat(stepper.cursor().arrows())
                .extracting(SequenceDiagramArrow::text)
                .containsExactly("hit(30)", "absorb(30)", "absorb(21)", "absorb(15)");

        press(InputAction.LENS_BACK, 1);
        assertThat(stepper.cursor().call().text()).isEqualTo("absorb(21)");
    }

    @Test
    void unfoldingKeepsThePlace() {
        press(InputAction.LENS_INTO, 6);
        TraceStep place = stepper.cursor().step();
        assertThat(stepper.hiddenCalls()).isPositive();

        press(InputAction.LENS_FOLD, 1);

        assertThat(stepper.hiddenCalls()).isZero();
        assertThat(stepper.cursor().step()).isEqualTo(place);
    }

    @Test
    void slowPlayTakesOneStepAtATimeStopsAtTheEndAndStartsOver() {
        press(InputAction.LENS_PLAY, 1);
        stepper.update(0.1f);
        assertThat(stepper.cursor().position()).isZero();
        stepper.update(60);
        assertThat(stepper.cursor().position()).as("after a stalled frame").isOne();

        IntStream.range(0, 100).forEach(i -> stepper.update(1));
        assertThat(stepper.cursor().isAtEnd()).isTrue();
        assertThat(stepper.isPlaying()).isFalse();

        press(InputAction.LENS_PLAY, 1);
        assertThat(stepper.cursor().isAtStart()).isTrue();
        press(InputAction.LENS_INTO, 1);
        assertThat(stepper.isPlaying()).as("a step by hand stops it").isFalse();
    }

    @Test
    void whatChangedIsSaidInWords() {
        List<String> changes = new ArrayList<>();
        while (!stepper.cursor().isAtEnd()) {
            press(InputAction.LENS_INTO, 1);
            DisplayedVariable.at(stepper.cursor()).stream()
                    .filter(variable -> !variable.changeNote().isEmpty())
                    .forEach(variable -> changes.add(variable.text() + ": " + variable.changeNote()));
        }

        assertThat(changes).containsSubsequence("absorbed = 9: new", "absorbed = 6: new", "points = 85: was 100");
        assertThat(DisplayedVariable.at(stepper.cursor()).get(0).text()).isEqualTo("returns 0");
    }

    @Test
    void wrappedSourceLosesNothingAndFitsAnyWidth() {
        HighlightedSourceFile file =
                RecordedGameFixture.LENS.source(stepper.cursor().call()).orElseThrow();
        for (int columns : List.of(8, 31, 84)) {
            List<WrappedSourceRow> rows = WrappedSourceRow.wrap(file, columns);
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

    private static String textOf(List<HighlightedToken> tokens) {
        return tokens.stream().map(HighlightedToken::text).collect(Collectors.joining());
    }
}
