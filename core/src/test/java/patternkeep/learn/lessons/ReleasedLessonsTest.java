package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.learn.lessons.model.ClassDiagramActivity;

/** Lessons of version 1 point at the code by its old names. The samples are exact copies of the released files. */
class ReleasedLessonsTest {
    private static final String HEADER = LessonFixture.HEADER.replace("version 2", "version 1");

    private final LessonFixture fixture;

    ReleasedLessonsTest(@TempDir Path home) {
        fixture = new LessonFixture(home);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chain-of-responsibility",
                "command",
                "decorator",
                "interpreter",
                "iterator",
                "mediator",
                "memento",
                "null-object",
                "observer",
                "state",
                "strategy",
                "template-method",
                "visitor"
            })
    void aCopyOfAReleasedLessonVerifies(String id) throws IOException {
        assertThat(fixture.errorsOf(LessonFixture.resource("released/" + id + ".md")))
                .isEmpty();
    }

    @Test
    void oldNamesWorkOnlyInVersion1() throws IOException {
        String page = "## Page\n### Note\n```source\nchain.Armour.soften\n```";

        assertThat(fixture.errorsOf(HEADER + page)).isEmpty();
        assertThat(fixture.errorsOf(LessonFixture.HEADER + page))
                .containsExactly("10:1: the game has no class 'chain.Armour'");
    }

    @Test
    void twoClassesThatHaveBecomeOneShareABox() throws IOException {
        String page = "## Page\n```classes\nsettings.Contents\nsettings.OnDisk\n```";
        ClassDiagramActivity diagram = (ClassDiagramActivity)
                fixture.read(HEADER + page).pages().get(0).activity();

        assertThat(diagram.rows())
                .singleElement()
                .satisfies(row -> assertThat(row).hasSize(1));
    }

    @Test
    void oneClassNamedTwiceIsStillAnError() throws IOException {
        assertThat(fixture.errorsOf(HEADER + "## Page\n```classes\nchain.Armour school.chain.Armour\n```"))
                .singleElement()
                .asString()
                .startsWith("9:14: name each class once");
    }
}
