package patternkeep.learn.exercises.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseKind;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.InProcessJudge;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.SourceFile;

class MavenProjectWriterTest {
    private static final List<Exercise> ALL = ExerciseLibrary.builtIn();

    @TempDir
    Path folder;

    private List<String> write(List<Exercise> exercises) {
        return new MavenProjectWriter(folder).write(exercises);
    }

    private static List<String> filesIn(Path root, String end) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(Path::toString).filter(name -> name.endsWith(end)).toList();
        }
    }

    /** The examples of every family are compiled too, because a starter uses only a part of the API. */
    @Test
    void javacCompilesTheProjectWithItsOwnJarAlone() throws IOException {
        write(ALL);
        String version = new ApiMavenArtifact().version();
        String jar = filesIn(folder, version + ".jar").get(0);
        List<String> arguments = new ArrayList<>(List.of("-cp", jar, "-proc:none", "-encoding", "UTF-8", "-Werror"));
        arguments.addAll(List.of("-d", folder.resolve("target").toString()));
        arguments.addAll(filesIn(folder, ".java"));
        arguments.addAll(filesIn(Path.of("src/test/java/outside"), ".java"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int exitCode = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));

        assertThat(exitCode).as(errors::toString).isZero();
        assertThat(filesIn(folder, "HINTS.md")).hasSameSizeAs(ALL);
        assertThat(folder.resolve("pom.xml")).content().contains("<api.version>" + version + "<");
        try (ZipFile sources = new ZipFile(filesIn(folder, "-sources.jar").get(0))) {
            assertThat(sources.getEntry("patternkeep/rules/damage/Shield.java")).isNotNull();
        }
    }

    @Test
    void eachExerciseFindsOnlyItsOwnFilesInTheProject() {
        write(ALL);

        assertThat(ALL)
                .allSatisfy(exercise -> assertThat(
                                AnswerFiles.read(exercise, List.of(folder)).files())
                        .isNotEmpty()
                        .allMatch(
                                file -> file.text().contains("package " + new ExercisePackage(exercise).name() + ";")));
    }

    @Test
    void aSolutionPassesInItsPackageBesideTheCopiesOfTheGivenFiles() throws IOException {
        Exercise exercise =
                ALL.stream().filter(one -> !one.given().isEmpty()).findFirst().orElseThrow();
        ExercisePackage place = new ExercisePackage(exercise);
        write(List.of(exercise));
        for (SourceFile file : exercise.solutions().get(0).files()) {
            Files.writeString(
                    folder.resolve(place.folder()).resolve(file.fileName()),
                    "package " + place.name() + ";\n" + file.text());
        }

        Verdict verdict = new InProcessJudge()
                .judge(exercise, AnswerFiles.read(exercise, List.of(folder)).files());

        assertThat(verdict.passed()).as(verdict::toString).isTrue();
    }

    @Test
    void aSecondRunAddsWhatIsMissingAndReplacesNothing() throws IOException {
        List<Exercise> capShield = List.of(ExerciseLibrary.find("cap-shield", folder));
        write(capShield);
        Path starter = folder.resolve("src/main/java/exercises/cap_shield/CapShield.java");
        Path renamed = Files.move(starter, starter.resolveSibling("Mine.java"));
        Path pom = Files.writeString(folder.resolve("pom.xml"), "patternkeep-api, and the learner's changes");
        Files.delete(starter.resolveSibling("HINTS.md"));

        assertThat(write(capShield)).anyMatch(line -> line.contains("set api.version"));

        assertThat(filesIn(folder, ".java")).containsExactly(renamed.toString());
        assertThat(pom).hasContent("patternkeep-api, and the learner's changes");
        assertThat(starter.resolveSibling("HINTS.md")).exists();
    }

    @Test
    void anotherProjectIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("pom.xml"), "<project/>");

        assertThatThrownBy(() -> write(ALL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("another Maven project");
        assertThat(folder.toFile().list()).containsExactly("pom.xml");
    }

    @Test
    void aTaskNamesItsLessonUnlessThePatternIsTheQuestion() {
        assertThat(ALL).allSatisfy(exercise -> {
            ExercisePackage files = new ExercisePackage(exercise);
            String task = files.files().get(files.folder() + "/README.md");
            assertThat(task.contains("`" + exercise.pattern().id() + "`"))
                    .isEqualTo(exercise.kind() != ExerciseKind.CHOOSE);
        });
    }
}
