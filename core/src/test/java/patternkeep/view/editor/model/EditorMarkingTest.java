package patternkeep.view.editor.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.io.FilePosition;
import patternkeep.lens.source.HighlightedToken;
import patternkeep.lens.source.JavaSyntaxHighlighter;
import patternkeep.usercode.CodeProblem;

/** What the editor draws on top of the text: colours, bracket pairs and problem marks. */
class EditorMarkingTest {
    @Test
    void aLineHasTheColoursThatItHasInTheWholeFile() {
        String source =
                "int a; /* one\n two */ int b;\nString s = \"\"\"\n  class\n\n  \"\"\"; // end\nnull /* open\nint";
        IndexedText text = new IndexedText(source);
        List<List<HighlightedToken>> whole = JavaSyntaxHighlighter.lines(source);
        for (int line = 0; line < text.lineCount(); line++) {
            assertThat(text.highlight(line, line)).containsExactly(whole.get(line));
        }
        assertThat(whole.get(7)).containsExactly(new HighlightedToken(HighlightedToken.Style.COMMENT, "int"));
    }

    @Test
    void bracketsInStringsAndCommentsHaveNoPair() {
        BracketMatcher matcher = new BracketMatcher(new IndexedText("f(\")\", '(' /* ) */, g()) {"));
        assertThat(matcher.pairAt(1)).containsExactly(1, 23);
        assertThat(matcher.pairAt(24)).containsExactly(23, 1);
        assertThat(matcher.pairAt(4)).isEmpty();
        assertThat(matcher.pairAt(26)).isEmpty();
    }

    @Test
    void aMarkStaysOnItsWordWhileTheTextChanges() {
        TextDocument document = TextDocument.editable("int a;\n\t😀 wrong();\n");
        ProblemMarks marks = new ProblemMarks(document);
        marks.set(List.of(new CodeProblem(new FilePosition("A.java", 2, 4), 5, "unknown")));
        new TypingCommands(document).newLine();

        ProblemMarks.Mark mark = marks.all().get(0);
        assertThat(document.text().substring(mark.start(), mark.end())).isEqualTo("wrong");
        assertThat(marks.near(document.content().lineStart(2))).contains(mark);
        assertThat(marks.near(0)).isEmpty();
        assertThat(marks.after(mark.start())).contains(mark);
    }

    @Test
    void aProblemOutsideTheTextIsMarkedAtItsEnd() {
        ProblemMarks marks = new ProblemMarks(TextDocument.editable("a\nb"));
        marks.set(List.of(new CodeProblem(new FilePosition("A.java", 9, 9), 4, "late")));
        assertThat(marks.all()).containsExactly(new ProblemMarks.Mark(3, 3, "late"));
    }
}
