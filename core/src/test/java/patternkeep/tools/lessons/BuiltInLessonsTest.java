package patternkeep.tools.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.rules.DesignPattern;

class BuiltInLessonsTest {
    private static final Library LIBRARY = new Library();

    @ParameterizedTest
    @EnumSource
    void aPatternsOwnLessonHasAllItsParts(DesignPattern pattern) {
        Lesson lesson = LIBRARY.of(pattern);

        assertThat(Library.ORDER).contains(pattern.id());
        assertThat(lesson.pattern()).isEqualTo(pattern);
        assertThat(lesson.chapters()).hasSizeGreaterThan(1);
        assertThat(lesson.chapters().get(0).leaves().stream()
                        .map(leaf -> leaf.activity().getClass().getSimpleName()))
                .containsSubsequence("Demo", "Demo", "ClassMap", "Tour", "Riddle", "Challenge", "Notes");
    }

    static Stream<String> ids() {
        return Library.ORDER.stream();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyLessonRunsUnderTheNameOfItsFile(String id) {
        Lesson lesson = LIBRARY.builtIn(id);
        assertThat(lesson.id()).as("the id in %s.md", id).isEqualTo(id);
        assertThat(new Examiner(Homework.TRACER).examine(lesson).faults()).isEmpty();
    }

    @Test
    void theMapHoldsEveryLessonOnce() {
        assertThat(Library.ORDER.stream().map(id -> id + ".md"))
                .as("Library.ORDER must name each file in assets/lessons")
                .containsExactlyInAnyOrder(Path.of(System.getProperty("assets.dir"), "lessons")
                        .toFile()
                        .list());
    }

    @Test
    void thePagesInTheDocsAreThoseThatTheLessonsGiveToday() throws IOException {
        Path folder = Path.of(System.getProperty("assets.dir")).resolveSibling("docs/patterns");
        Map<String, String> fresh = Booklet.of(LIBRARY.builtIn(), Homework.TRACER);

        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(fresh.keySet());
        for (Map.Entry<String, String> page : fresh.entrySet()) {
            assertThat(folder.resolve(page.getKey()))
                    .as("if stale, run: patternkeep lessons --pages docs/patterns")
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasContent(page.getValue());
        }
    }
}
