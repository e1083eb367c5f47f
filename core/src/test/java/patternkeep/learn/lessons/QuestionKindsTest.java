package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.learn.lessons.QuestionSample.ask;
import static patternkeep.learn.lessons.QuestionSample.plain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.questions.AnswerExplainer;
import patternkeep.learn.lessons.questions.NextCallActivity;
import patternkeep.learn.lessons.questions.RunNarrator;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceParticipant;

class QuestionKindsTest {
    private static List<Choice> choose(AskedQuestion question, String... starts) {
        return Stream.of(starts)
                .map(start -> question.choices().stream()
                        .filter(choice -> choice.text().plainText().startsWith(start))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    private static List<String> mistakes(AskedQuestion question, String... starts) {
        return plain(AnswerExplainer.explainMistakes(question, choose(question, starts)));
    }

    private static List<String> stops(AskedQuestion question) {
        return RunNarrator.explain(question.run().orElseThrow(), LessonFixture.TRACER).stream()
                .map(stop -> stop.text().plainText())
                .toList();
    }

    @Test
    void theSampleVerifies() {
        assertThat(new LessonVerifier(LessonFixture.TRACER)
                        .verify(QuestionSample.LESSON)
                        .errors())
                .isEmpty();
    }

    @Test
    void theNextCallIsReadFromTheTraceOfEachRoll() {
        AskedQuestion passedOn = ask("Next call", 0, Map.of("gold", "16"));
        AskedQuestion signed = ask("Next call", 0, Map.of("gold", "7"));

        assertThat(passedOn.answer()).isEqualTo("sign on ApprovingOfficer quartermaster");
        assertThat(mistakes(passedOn, "No more"))
                .containsExactly("× Wrong answer: No more calls. The sergeant cannot sign for 16 gold.");
        assertThat(signed.answer()).isEqualTo("No more calls");
        assertThat(signed.choices())
                .as("the answer of the other rolls is offered too")
                .extracting(choice -> choice.text().plainText())
                .doesNotHaveDuplicates()
                .contains(passedOn.answer());
    }

    @Test
    void theCallsSoFarDoNotShowTheNextObject() {
        TraceCursor stop = ask("Next call", 0, Map.of("gold", "35"))
                .run()
                .orElseThrow()
                .stop()
                .orElseThrow();

        assertThat(NextCallActivity.withoutLaterCalls(stop).trace().participants())
                .extracting(TraceParticipant::label)
                .containsExactly("Lesson", "ApprovingOfficer sergeant");
    }

    @Test
    void eachWordingHasItsOwnTextCodeAndAnswers() {
        AskedQuestion second = ask("Which pattern", 1, Map.of());

        assertThat(ask("Which pattern", 0, Map.of()).answer()).isEqualTo("State");
        assertThat(second.prompt().plainText()).isEqualTo("Which pattern is this?");
        assertThat(second.code()).contains("    process(request);");
        assertThat(mistakes(second, "Decorator"))
                .containsExactly(
                        "× Wrong answer: Decorator, because a || b wraps. A decorator always calls the object that it wraps.");
    }

    @Test
    void severalRightAnswersMustAllBeChosenAndNoOther() {
        AskedQuestion question = ask("Which classes", 0, Map.of());

        assertThat(mistakes(question, "FireShield", "The code")).isEmpty();
        assertThat(mistakes(question, "The code")).containsExactly("× You left out: FireShield.");
        assertThat(mistakes(question, "FireShield", "The code", "Health", "DamageChain"))
                .hasSize(2);
    }

    @Test
    void theMarksOfAWrongLineAreNeverShown() {
        AskedQuestion question = ask("Wrong line", 0, Map.of());

        assertThat(question.code()).hasSize(7).noneMatch(line -> line.contains("//") || line.endsWith(" "));
        assertThat(question.choices()).extracting(Choice::line).containsExactly(1, 2, 3, 4, 5);
        assertThat(question.answer()).isEqualTo("this.handle(request);");
        assertThat(mistakes(question, "if"))
                .containsExactly("× Wrong answer: Line 2. A handler must first test the request.");
    }

    @Test
    void aPredictionNeedsNoRollAndNoRun() {
        AskedQuestion question = ask("No roll", 0, Map.of());

        assertThat(question.answer()).isEqualTo("DamageChain");
        assertThat(question.run()).isEmpty();
    }

    @Test
    void seeWhyUsesTheAuthorsSteps() {
        assertThat(stops(ask("Explained", 0, Map.of("damage", "20"))))
                .containsExactly("The shield absorbs 6 of 20.", "The rest is 14.");
    }

    @Test
    void seeWhyChoosesAFewStopsAndTellsTheirRealValues() {
        assertThat(stops(ask("Damage", 0, Map.of("damage", "100"))))
                .hasSizeBetween(3, 6)
                .contains("Shield 50% calls absorb(50) on Shield 30%.");
        assertThat(stops(ask("Next call", 0, Map.of("gold", "16"))))
                .last()
                .isEqualTo("ApprovingOfficer sergeant calls sign(16) on ApprovingOfficer quartermaster.");
    }

    @Test
    void theExportFoldsEveryAnswerAway() {
        String page = LessonExporter.export(List.of(QuestionSample.LESSON), LessonFixture.TRACER)
                .get("every-question.md");
        String unfolded = page.replaceAll("(?s)<details>.*?</details>", "");

        assertThat(page).contains("It calls itself.", "The queen is last.", "Look at who decides.");
        assertThat(unfolded)
                .contains(
                        "this.handle(request);",
                        "The calls so far",
                        "// ApprovingOfficer.java",
                        "- [ ] `Health`",
                        "- Strategy",
                        "- Mediator")
                .doesNotContain("It calls itself.", "The queen is last.", "Look at who decides.", "Right:", "WRONG");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            after ApprovingOfficer.sign => after sign => 18:7: expected after Class.method
            after ApprovingOfficer.sign => after ApprovingQueen.sign => 18:7: the run does not come to this
            roll gold 7 16 35 => roll gold 16 35 => 18:7: the answer was the same on every roll
            wrong Command | No request is stored as an object. => wrong Command => 29:7: expected wrong ANSWER | WHY
            wrong Command | => wrong State | => 29:7: another answer has the same text
            right Chain of Responsibility => code } => 31:1: this block needs a line that begins with 'right'
            // WRONG: => // => 59:1: mark exactly one line
            // OK: => // wrong: => 64:1: mark exactly one line
            // ASK: => // OK: => 59:1: put '// OK:' at the end of a line of code
            pool More questions => pool More question => 73:6: unknown chapter
            hint Use both shields. => result Oh. => 98:1: put 'result' on the line after its 'goal'
            order reversed => order random => 97:7: expected order reversed
            """)
    void aMistakeGetsItsLineAndCause(String right, String wrong, String error, @TempDir Path home) throws IOException {
        assertThat(QuestionSample.TEXT).contains(right);
        assertThat(new LessonFixture(home).errorsOf(QuestionSample.TEXT.replace(right, wrong)))
                .first()
                .asString()
                .startsWith(error);
    }

    @Test
    void aTestWithTooFewQuestionsIsAnError(@TempDir Path home) throws IOException {
        assertThat(new LessonFixture(home).errorsOf(LessonFixture.HEADER + "## Test\n```test\npool none\n```"))
                .singleElement()
                .asString()
                .startsWith("7:1: a test needs at least 3 question pages, but this one has 0");
    }
}
