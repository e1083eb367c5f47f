package patternkeep.learn.lessons;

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
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.learn.lessons.model.ClassDiagramActivity;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.MasteryTestActivity;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionAnswerActivity;
import patternkeep.learn.lessons.model.RoleListActivity;
import patternkeep.rules.DesignPattern;

class BuiltInLessonsTest {
    private static final LessonLibrary LIBRARY = LessonFixture.LIBRARY;

    @ParameterizedTest
    @EnumSource
    void aPatternsOwnLessonHasAllItsParts(DesignPattern pattern) {
        Lesson lesson = LIBRARY.forPattern(pattern);

        assertThat(LessonLibrary.BUILT_IN_IDS).contains(pattern.id());
        assertThat(lesson.pattern()).contains(pattern);
        assertThat(lesson.chapters()).hasSizeGreaterThan(1);
        assertThat(lesson.chapters().get(0).pages().stream()
                        .map(page -> page.activity())
                        .<Class<?>>map(activity ->
                                activity instanceof QuestionActivity ? QuestionActivity.class : activity.getClass()))
                .containsSubsequence(
                        CodeDemo.class,
                        CodeDemo.class,
                        RoleListActivity.class,
                        ExampleActivity.class,
                        ClassDiagramActivity.class,
                        CodeWalkthroughActivity.class,
                        QuestionActivity.class,
                        QuestionActivity.class,
                        QuestionActivity.class,
                        CardOrderingChallenge.class,
                        QuestionAnswerActivity.class,
                        MasteryTestActivity.class,
                        ExerciseLinkActivity.class);
    }

    static Stream<String> ids() {
        return LessonLibrary.BUILT_IN_IDS.stream();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyLessonVerifiesAndItsIdIsItsFileName(String id) {
        Lesson lesson = LIBRARY.builtIn(id);
        assertThat(lesson.warnings()).isEmpty();
        assertThat(lesson.id()).as("the id in %s.md", id).isEqualTo(id);
        assertThat(new LessonVerifier(LessonFixture.TRACER).verify(lesson).errors())
                .isEmpty();
    }

    @Test
    void theListOfIdsNamesEveryLessonFileOnce() {
        assertThat(LessonLibrary.BUILT_IN_IDS.stream().map(id -> id + ".md"))
                .as("LessonLibrary.BUILT_IN_IDS must name each file in assets/lessons")
                .containsExactlyInAnyOrder(Path.of(System.getProperty("assets.dir"), "lessons")
                        .toFile()
                        .list());
    }

    @Test
    void theGeneratedPagesInTheDocsAreUpToDate() throws IOException {
        Path folder = Path.of(System.getProperty("assets.dir")).resolveSibling("docs/learning/patterns");
        Map<String, String> fresh = LessonExporter.export(LIBRARY.builtIn(), LessonFixture.TRACER);

        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(fresh.keySet());
        for (Map.Entry<String, String> page : fresh.entrySet()) {
            assertThat(folder.resolve(page.getKey()))
                    .as("if stale, run: patternkeep lessons --pages docs/learning/patterns")
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasContent(page.getValue());
        }
    }
}
