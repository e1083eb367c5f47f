package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.model.LessonText.Style;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.model.QuestionAnswerActivity;

class OrdinaryMarkdownTest {
    private static final String PAGE = LessonFixture.HEADER + "## Page\n";

    private final LessonFixture fixture;

    OrdinaryMarkdownTest(@TempDir Path home) {
        fixture = new LessonFixture(home);
    }

    private Lesson sample() throws IOException {
        return fixture.read(LessonFixture.resource("ordinary-markdown.md"));
    }

    private LessonText textOf(String markdown) throws IOException {
        return fixture.read(PAGE + markdown).pages().get(0).introduction();
    }

    @Test
    void theSampleLoadsWithoutItsFrontMatterAndComments() throws IOException {
        Lesson lesson = sample();

        assertThat(lesson.pattern()).isEmpty();
        assertThat(lesson.warnings()).isEmpty();
        assertThat(new LessonVerifier(LessonFixture.TRACER).verify(lesson).errors())
                .isEmpty();
        assertThat(lesson.pages())
                .extracting(LessonPage::title)
                .containsExactly("Words", "Code", "A table", "More", "A hit of 30", "Notes");
        assertThat(lesson.pages().get(0).position().line()).isEqualTo(15);
        assertThat(lesson.pages().get(0).introduction().plainText())
                .contains("a List<String> stay text", "{student}", "A quote stays")
                .doesNotContain("79", "back row");
    }

    @Test
    void windowsLineEndsAndBlankLinesChangeNothing() throws IOException {
        String saved = "\uFEFF\n\n" + LessonFixture.resource("ordinary-markdown.md");

        assertThat(export(fixture.read(saved.replace("\n", "\r\n")))).isEqualTo(export(sample()));
    }

    @Test
    void aNoBreakSpaceWorksAsASpaceInMarksAndBlocks() throws IOException {
        Lesson lesson = fixture.read((PAGE + "1. One").replace(' ', '\u00a0'));

        assertThat(export(lesson)).endsWith("# Mine\n\n## Page\n\n1. One\n");
    }

    private static String export(Lesson lesson) {
        return Objects.requireNonNull(
                LessonExporter.export(List.of(lesson), LessonFixture.TRACER).get(lesson.id() + ".md"));
    }

    @Test
    void onlyAnExpressionInBracesBecomesAValue() throws IOException {
        LessonPage page = sample().pages().get(4);

        assertThat(((CodeDemo) page.activity())
                        .script()
                        .start()
                        .fill(page.introduction())
                        .plainText())
                .isEqualTo(
                        "You have 100 health. The set {1, 2, 3}, the block { return x; } and {hero.health} are not values. What to do Run it.");
    }

    @Test
    void anUnknownWordInBracesSaysHowToShowTheBraces() throws IOException {
        assertThat(fixture.errorsOf(PAGE + "Type {student}.\n```run\nspawn player hero\n```"))
                .singleElement()
                .asString()
                .endsWith("to show the braces, write \\{student}");
    }

    @Test
    void aHeadingUnderANoteIsPartOfThatNote() throws IOException {
        QuestionAnswerActivity notes =
                (QuestionAnswerActivity) sample().pages().get(5).activity();

        assertThat(notes.notes())
                .extracting(note -> note.text().plainText())
                .containsExactly("Because. A deeper heading It is part of the note.", "When one object is enough.");
    }

    @Test
    void whatTheMapCannotShowBecomesAnOpeningPage() throws IOException {
        Lesson lesson = fixture.read(LessonFixture.HEADER + "First.\n\n- Second.\n## Mine\nThird.");

        assertThat(lesson.summary().plainText()).isEqualTo("First.");
        assertThat(lesson.pages())
                .extracting(page -> page.title() + ": " + page.introduction().plainText())
                .containsExactly("Mine (introduction): First. Second.", "Mine: Third.");
    }

    @Test
    void stylesNestAndOnlyAWebAddressIsALink() throws IOException {
        assertThat(textOf("***a***[b](https://example.org)[c](file:///notes.txt)")
                        .spans())
                .containsExactly(
                        new Span(Set.of(Style.STRONG, Style.EMPHASIS), "a", ""),
                        new Span(Set.of(), "b", "https://example.org"),
                        Span.plain("c (file:///notes.txt)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3. One\n4. Two\n\n   - Inside\n\n     1. Deeper",
                "| A | B | C |\n|---|:-:|--:|\n| `a \\| b` | **c** \\| d |  |",
                "````text\n```\n<b>\n````",
                "> Quote\n>\n> - Item",
                "**Strong *and* `code`**, ~~gone~~\\\n\\- next line\n\n***",
                "Look\\![here](https://example.org/a\\(1\\).png)",
                "\\<script\\>x\\</script\\> \\*y\\* \\[a\\](b)",
                "1\\. Not a list"
            })
    void anExportedPageHasTheSameMarkdown(String markdown) throws IOException {
        assertThat(export(fixture.read(PAGE + markdown))).endsWith("## Page\n\n" + markdown + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            One\\ntwo <b>three</b> => 9: HTML is shown as text
            [Notes](notes.md) => 8: this link is shown as text
            ```mermaid\\ngraph TD\\n``` => 8: a 'mermaid' block is shown as code
            ```chalange\\nmost 1\\n``` => 8: this block is shown as code; did you mean 'challenge'?
            | a |\\n|---|\\n| b | c | => 10: this row has more cells than the header
            Text\\n<!-- no end\\n## Hidden => 9: this comment has no end
            Text <!-- one\\n\\ntwo --> => 8: this comment is shown
            Text\\n\\n[note]: important => 10: this line is not shown
            It is {hero.health +}. => 8: these braces are shown as text
            ## A [link](https://example.org) => 8: a title shows only the words of a link
            """)
    void whatCannotBeShownGetsAWarningWithItsLine(String markdown, String expected) throws IOException {
        assertThat(fixture.read(PAGE + markdown.translateEscapes()).warnings())
                .map(warning -> warning.position().line() + ": " + warning.reason())
                .singleElement()
                .asString()
                .startsWith(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "rust", "bash", "scheme", "Java", "c++", "kotlin title=\"A.kt\"", ""})
    void aLanguageIsNotTakenForAMisspeltBlock(String language) throws IOException {
        Lesson lesson = fixture.read(PAGE + "```" + language + "\nx\n```");

        assertThat(lesson.warnings()).isEmpty();
        assertThat(lesson.pages().get(0).introduction().blocks())
                .singleElement()
                .isInstanceOf(MarkdownBlock.CodeBlock.class);
    }

    @Test
    void wordsAfterACommentStay() throws IOException {
        assertThat(textOf("<!-- a --> One\n\n<!--\nb\n--> *Two*\n\n[//]: # (c)").plainText())
                .isEqualTo("One Two");
    }

    @Test
    void errorsInParsingAndInRunningAreAllReportedAtOnce() throws IOException {
        String text = PAGE.replace("chain-of", "chian-of") + """
                ```scnee
                spawn player hero
                ```
                ```run
                hti hero 1
                hael hero 1
                ```
                ```source
                damage.Sheild damage.Helth
                ```
                ## Values
                {hero.helth}

                {nobody}
                ```scene
                spawn player hero
                ```
                ```run
                hit hero 1
                ```
                ## In a list
                - ```run
                  hit hero 1
                  ```
                ## Open
                ```java
                """;

        assertThat(fixture.errorsOf(text))
                .map(error -> Integer.parseInt(error.substring(0, error.indexOf(':'))))
                .containsExactly(5, 8, 12, 13, 16, 16, 19, 21, 29, 33);
    }

    @Test
    void aLessonPastALimitGetsOneError() throws IOException {
        String pages = IntStream.range(0, 150).mapToObj(i -> "## " + i + "\n").collect(Collectors.joining());

        assertThat(fixture.errorsOf(LessonFixture.HEADER + pages))
                .containsExactly("107:1: a lesson may have at most 100 pages");
        assertThat(fixture.errorsOf(PAGE + pages.replace("##", "Text\n#")))
                .containsExactly("31:1: a lesson may have at most 12 chapters");
        assertThat(fixture.errorsOf(PAGE + "|a|b|\n|-|-|\n" + "|c|d|\n".repeat(3_000)))
                .containsExactly("1:1: the tables may have at most 5000 cells");
    }
}
