package patternkeep.view.exercises.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.workspace.ExerciseWorkspace;
import patternkeep.usercode.SourceFile;

class OpenExerciseFilesTest {
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final Path folder;
    private final Exercise exercise;
    private final OpenExerciseFiles files;

    OpenExerciseFilesTest(@TempDir Path home) {
        exercise = ExerciseLibrary.find("cap-shield", home);
        files = new OpenExerciseFiles(exercise, new ExerciseWorkspace(home, List.of()), notices::add);
        folder = files.folder();
    }

    @AfterEach
    void close() {
        files.close();
    }

    /** Each turn stands for a second of the game's frames. */
    private void updateUntilAChangeIsReported() throws InterruptedException {
        while (!files.update(1)) {
            Thread.sleep(5);
        }
    }

    @Test
    @Timeout(60)
    void filesThatAnotherProgramAddsEditsAndDeletesAreNoticed() throws Exception {
        Path added = folder.resolve("Limit.java");
        AtomicFileWriter.write(added, "class Limit {}".getBytes(StandardCharsets.UTF_8));
        updateUntilAChangeIsReported();
        assertThat(files.sources()).map(SourceFile::fileName).containsExactly("CapShield.java", "Limit.java");

        AtomicFileWriter.write(added, "class Limit { int most; }".getBytes(StandardCharsets.UTF_8));
        updateUntilAChangeIsReported();
        assertThat(files.sources().get(1).text()).contains("int most");

        Files.delete(added);
        updateUntilAChangeIsReported();
        assertThat(files.sources()).hasSize(1);
        assertThat(added).doesNotExist();
    }

    @Test
    void resetKeepsACopyOfAnAddedFileAndSaysWhere() {
        files.add(" Limit.java ");
        files.reset();

        assertThat(files.sources())
                .map(SourceFile::text)
                .containsExactly(exercise.starter().get(0).text());
        assertThat(folder.resolve("Limit.java.kept-1")).content().contains("public class Limit");
        assertThat(notices).anyMatch(notice -> notice.contains("Limit.java.kept-1"));
    }

    @Test
    void resetInAProjectKeepsTheFilesNameAndPackage(@TempDir Path project) throws IOException {
        Path mine = Files.writeString(project.resolve("Mine.java"), "package lab;\nclass CapShield {}");
        ExerciseWorkspace workspace = new ExerciseWorkspace(project.resolve("home"), List.of(mine));
        try (OpenExerciseFiles inProject = new OpenExerciseFiles(exercise, workspace, notices::add)) {
            inProject.reset();
        }

        assertThat(mine)
                .hasContent("package lab;\n\n" + exercise.starter().get(0).text());
        assertThat(project.resolve("Mine.java.kept-1")).content().contains("class CapShield {}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../Other", "two words", "class", "CAPSHIELD", "Aux"})
    void aNameThatCannotBeANewFileIsRefused(String name) {
        assertThatThrownBy(() -> files.add(name)).isInstanceOf(BadInputException.class);
        assertThat(folder.toFile().list()).containsExactly("CapShield.java");
    }
}
