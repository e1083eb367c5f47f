package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.RoleGlossary;
import patternkeep.rules.DesignPattern;
import patternkeep.usercode.SourceFile;

class ReadingPagesTest {
    @TempDir
    Path home;

    private static ExampleActivity example(String mainBody) {
        String text = "public class Sample {\npublic static void main(String[] args) {\n" + mainBody + "\n}\n}\n"
                + "class Bell {\nvoid ring() {\nSystem.out.println(\"ring\");\n}\n}\n";
        return new ExampleActivity("Sample", new SourceFile("Sample.java", text));
    }

    @Test
    void anExamplePrintsAndCanBeSteppedThrough() {
        ExampleProgram program = ExampleProgram.compileAndRun(example("new Bell().ring();"));

        assertThat(program.trace().calls())
                .extracting(call -> call.receiver().type() + "." + call.method())
                .containsExactly("Sample.main", "Bell.ring");
        assertThat(program.output()).containsExactly("ring");
    }

    @Test
    void anExampleThatNeverEndsIsStopped() {
        assertThatThrownBy(() -> ExampleProgram.compileAndRun(example("while (args != null) { args.hashCode(); }")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Sample.java:3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "roles | handlr | unknown role 'handlr'; did you mean 'handler'?",
                "roles | stat: context | unknown pattern 'stat'; did you mean 'state'?",
                "example | NoSuchExample | the game has no example 'NoSuchExample'",
                "example | ../lessons/state | the game has no example '../lessons/state'",
                "exercise | cap-sheild | unknown exercise 'cap-sheild'; did you mean 'cap-shield'?"
            })
    void anUnknownNameIsAnErrorAtItsLine(String block, String line, String error) throws IOException {
        String page = "## Page\n```" + block + "\n" + line + "\n```\n";

        assertThat(new LessonFixture(home).errorsOf(LessonFixture.HEADER + page))
                .singleElement()
                .asString()
                .startsWith("9:1: " + error);
    }

    @Test
    void theExportHasTheDefinitionsTheRealOutputAndTheExercise() throws IOException {
        String pages = "## A\n```roles\n Handler\nState: context\n```\n## B\n```exercise\nCap-Shield\n```\n";
        Lesson lesson = new LessonFixture(home).read(LessonFixture.HEADER + pages);

        assertThat(LessonExporter.export(List.of(lesson), LessonFixture.TRACER).get("mine.md"))
                .contains(RoleGlossary.definitionOf(new PatternRole(DesignPattern.STATE, "context"))
                        .orElseThrow())
                .contains(
                        "- **handler**: ",
                        ExerciseLibrary.find("cap-shield", home).title());
        assertThat(ReadingPageExporter.export(example("new Bell().ring();"))).endsWith("```text\nring\n```");
    }
}
