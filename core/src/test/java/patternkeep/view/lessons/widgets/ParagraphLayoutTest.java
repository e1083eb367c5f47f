package patternkeep.view.lessons.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.parser.MarkdownParser;

class ParagraphLayoutTest {
    /** Every character is one unit wide. */
    private static ParagraphLayout layOut(String markdown, int width) {
        List<Span> spans = MarkdownParser.parse(markdown).spans();
        return new ParagraphLayout(spans, width, span -> span.text().length());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            one two three => one two|three
            one `next`, two => one|next,|two
            one\\\\\\ntwo => one|two
            a abcdefghij b => a|abcdefg|hij b
            每一面盾牌先吸，收一部分 => 每一面盾牌先|吸，收一部分
            """)
    void aLineBreaksBetweenWordsAndNeverBeforePunctuation(String markdown, String expected) {
        Map<Integer, String> lines = new TreeMap<>();
        layOut(markdown.translateEscapes(), 7)
                .pieces()
                .forEach(piece -> lines.merge(piece.line(), piece.span().text(), String::concat));

        assertThat(String.join("|", lines.values())).isEqualTo(expected);
    }

    @Test
    void aLinkShowsItsAddressAndOnlyItsOwnWordsCanBeClicked() {
        ParagraphLayout layout = layOut("See [the *notes*](https://example.org).", 80);

        assertThat(layout.pieces().stream().map(piece -> piece.span().text()).collect(Collectors.joining()))
                .isEqualTo("See the notes (https://example.org).");
        assertThat(layout.linkAt(0, 1)).isEmpty();
        assertThat(layout.linkAt(0, 5)).contains("https://example.org");
    }
}
