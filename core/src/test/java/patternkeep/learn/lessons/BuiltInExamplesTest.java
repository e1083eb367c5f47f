package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.usercode.SourceFile;

class BuiltInExamplesTest {
    private static final Path FOLDER = Path.of("../assets/examples");
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES =
            JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .sorted()
                    .toList();
        }
    }

    @AfterAll
    static void closeFiles() throws IOException {
        FILES.close();
    }

    @ParameterizedTest
    @MethodSource("names")
    void anExampleIsShortStandsAloneAndPrintsTheSameAsInTheGame(String name, @TempDir Path classes) throws Exception {
        Path file = FOLDER.resolve(name + ".java");
        SourceFile source = SourceFile.read(file);
        assertThat(source.text().lines())
                .hasSizeLessThanOrEqualTo(ExampleActivity.MAX_LINES)
                .allSatisfy(line -> assertThat(line)
                        .hasSizeLessThanOrEqualTo(ExampleActivity.MAX_COLUMNS)
                        .doesNotStartWith("package "));

        compileWithEmptyClassPath(file, classes);

        assertThat(ExampleProgram.compileAndRun(new ExampleActivity(name, source))
                        .output())
                .isNotEmpty()
                .isEqualTo(outputOfMain(name, classes));
    }

    @Test
    void everyExampleIsOnAPage() throws IOException {
        List<String> shown = LessonFixture.LIBRARY.builtIn().stream()
                .flatMap(lesson -> lesson.pages().stream())
                .map(LessonPage::activity)
                .filter(ExampleActivity.class::isInstance)
                .map(activity -> ((ExampleActivity) activity).className())
                .toList();

        assertThat(shown).hasSameElementsAs(names());
    }

    private static void compileWithEmptyClassPath(Path file, Path classes) throws IOException {
        FILES.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
        FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
        StringWriter messages = new StringWriter();
        boolean compiled = JAVAC.getTask(
                        messages, FILES, null, List.of("-proc:none"), null, FILES.getJavaFileObjects(file))
                .call();
        assertThat(compiled).as(messages.toString()).isTrue();
    }

    private static List<String> outputOfMain(String name, Path classes) throws Exception {
        PrintStream before = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(before);
        }
        return printed.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
