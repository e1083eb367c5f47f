package patternkeep.view.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.tools.console.Console;
import patternkeep.tools.console.Recall;
import patternkeep.tools.console.Remark;

class DropDownPartsTest {
    private static List<String> rows(Scrollback scrollback, int height) {
        return scrollback.window(10, height, text -> text).stream()
                .map(Scrollback.Row::text)
                .toList();
    }

    @Test
    void theCaretStandsUnderItsColumnEvenInAWrappedLine() {
        Scrollback scrollback = new Scrollback();
        scrollback.add(new Remark(Remark.Tone.SOURCE, "> print 1 + oops"));
        scrollback.add(new Remark(Remark.Tone.SOURCE, "> print 1 + oops", 13));
        assertThat(rows(scrollback, 9)).containsExactly("  ^", "+ oops", "> print 1 ");
    }

    @Test
    void scrollingStopsAtTheOldestOfAThousandLines() {
        Scrollback scrollback = new Scrollback();
        IntStream.range(0, 1500).forEach(i -> scrollback.add(new Remark(Remark.Tone.PRINTED, String.valueOf(i))));
        scrollback.scroll(9999);
        assertThat(rows(scrollback, 2)).containsExactly("501", "500");
    }

    @Test
    void whatCannotBeDrawnStillTakesOneCell() {
        assertThat(Monospace.drawable("[RED]\t\u001b\u202e\u0301𠮷漢é", letter -> letter != '漢'))
                .isEqualTo("[RED] □□□□□é");
    }

    @Test
    void editingGoesByCodePointsAndStopsAtTheEnds() {
        Draft draft = new Draft();
        draft.insert("a𠮷b𠮷");
        draft.delete();
        draft.erase();
        draft.moveBy(-2);
        draft.delete();
        draft.moveBy(-9);
        draft.erase();
        assertThat(draft.insert("x".repeat(Console.LONGEST_LINE))).isFalse();
        assertThat(draft.text()).isEqualTo("ab");
    }

    @Test
    void historyGivesBackTheUnfinishedLine() {
        Recall recall = new Recall();
        Stream.of("one", "two", "two", " ").forEach(recall::add);
        assertThat(List.of(
                        recall.step(-1, "thr"),
                        recall.step(-1, "two"),
                        recall.step(-1, "one"),
                        recall.step(1, "one"),
                        recall.step(1, "two")))
                .containsExactly("two", "one", "one", "two", "thr");
    }

    @Test
    void aPasteRunsItsWholeLinesAndIsBounded() {
        assertThat(Paste.of("hit ", "player 1\r\ntick")).contains(new Paste("hit player 1\r\n", "tick"));
        assertThat(Paste.of("", "tick\n".repeat(201))).isEmpty();
        assertThat(Paste.of("", "x".repeat(501))).isEmpty();
    }

    @Test
    void noBindingsTrapAnyoneInTheConsole() {
        Bindings bindings = Bindings.defaults();
        for (Input exit : List.of(new Input("escape"), new Input("pad-b"))) {
            bindings.bind(exit, Action.CONSOLE_RUN);
            assertThat(Exits.closes(exit, bindings, false)).isTrue();
        }
        bindings.bind(new Input("f9"), Action.CONSOLE_CLOSE);
        assertThat(Exits.closes(new Input("escape"), bindings, false)).isFalse();
    }

    @Test
    void theKeyThatOpensClosesUnlessItIsNeededForTyping() {
        Bindings bindings = Bindings.defaults();
        bindings.bind(new Input("c"), Action.CONSOLE);
        assertThat(Stream.of("f1", "grave", "c").filter(key -> Exits.closes(new Input(key), bindings, true)))
                .containsExactly("f1", "grave");
        assertThat(Exits.closes(new Input("grave"), bindings, false)).isFalse();
    }
}
