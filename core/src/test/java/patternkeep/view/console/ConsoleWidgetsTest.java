package patternkeep.view.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.KeyOrButton;
import patternkeep.script.ConsoleLineHistory;
import patternkeep.script.GameConsole;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.view.ui.MonospaceFont;

class ConsoleWidgetsTest {
    private static List<String> rows(ConsoleScrollback scrollback, int height) {
        return scrollback.visibleRows(10, height).stream()
                .map(ConsoleScrollback.Row::text)
                .toList();
    }

    @Test
    void theCaretStandsUnderItsColumnEvenInAWrappedLine() {
        ConsoleScrollback scrollback = new ConsoleScrollback();
        scrollback.add(new ConsoleMessage(ConsoleMessage.Type.SOURCE, "> print 1 + oops"));
        scrollback.add(new ConsoleMessage(ConsoleMessage.Type.SOURCE, "> print 1 + oops", 13));
        assertThat(rows(scrollback, 9)).containsExactly("  ^", "+ oops", "> print 1 ");
    }

    @Test
    void scrollingStopsAtTheOldestOfAThousandLines() {
        ConsoleScrollback scrollback = new ConsoleScrollback();
        IntStream.range(0, 1500)
                .forEach(i -> scrollback.add(new ConsoleMessage(ConsoleMessage.Type.PRINTED, String.valueOf(i))));
        scrollback.scroll(9999);
        assertThat(rows(scrollback, 2)).containsExactly("501", "500");
    }

    @Test
    void whatCannotBeDrawnTakesOneCellAndAWideCharacterTwo() {
        assertThat(MonospaceFont.toDrawable("[RED]\t\u001b\u202e\u0301𠮷漢é"))
                .isEqualTo("[RED] □□□□漢" + MonospaceFont.SECOND_CELL + "é");
    }

    @Test
    void editingGoesByCodePointsAndStopsAtTheEnds() {
        ConsoleInputLine inputLine = new ConsoleInputLine();
        inputLine.insert("a𠮷b𠮷");
        inputLine.delete();
        inputLine.backspace();
        inputLine.moveCursor(-2);
        inputLine.delete();
        inputLine.moveCursor(-9);
        inputLine.backspace();
        assertThat(inputLine.insert("x".repeat(GameConsole.MAX_LINE_LENGTH))).isFalse();
        assertThat(inputLine.text()).isEqualTo("ab");
    }

    @Test
    void historyGivesBackTheUnfinishedLine() {
        ConsoleLineHistory history = new ConsoleLineHistory();
        Stream.of("one", "two", "two", " ").forEach(history::add);
        assertThat(List.of(
                        history.step(-1, "thr"),
                        history.step(-1, "two"),
                        history.step(-1, "one"),
                        history.step(1, "one"),
                        history.step(1, "two")))
                .containsExactly("two", "one", "one", "two", "thr");
    }

    @Test
    void aPasteRunsItsWholeLinesAndIsBounded() {
        assertThat(PastedText.of("hit ", "player 1\r\ntick")).contains(new PastedText("hit player 1\r\n", "tick"));
        assertThat(PastedText.of("", "tick\n".repeat(201))).isEmpty();
        assertThat(PastedText.of("", "x".repeat(501))).isEmpty();
    }

    @Test
    void noBindingsTrapAnyoneInTheConsole() {
        InputBindings bindings = InputBindings.defaults();
        for (KeyOrButton exit : List.of(new KeyOrButton("escape"), new KeyOrButton("pad-b"))) {
            bindings.bind(exit, InputAction.CONSOLE_RUN);
            assertThat(ConsoleCloseKeys.closes(exit, bindings, false)).isTrue();
        }
        bindings.bind(new KeyOrButton("f9"), InputAction.CONSOLE_CLOSE);
        assertThat(ConsoleCloseKeys.closes(new KeyOrButton("escape"), bindings, false))
                .isFalse();
    }

    @Test
    void theKeyThatOpensClosesUnlessItIsNeededForTyping() {
        InputBindings bindings = InputBindings.defaults();
        bindings.bind(new KeyOrButton("c"), InputAction.CONSOLE);
        assertThat(Stream.of("f1", "grave", "c")
                        .filter(key -> ConsoleCloseKeys.closes(new KeyOrButton(key), bindings, true)))
                .containsExactly("f1", "grave");
        assertThat(ConsoleCloseKeys.closes(new KeyOrButton("grave"), bindings, false))
                .isFalse();
    }
}
