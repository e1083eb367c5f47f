package patternkeep.learn.exercises.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeLocations;

class ExerciseWorkspaceTest {
    private static final String SHIELD = "public class CapShield { Limit limit; }";

    private final Path home;
    private final Path project;
    private final Exercise exercise;

    ExerciseWorkspaceTest(@TempDir Path folder) throws IOException {
        home = folder.resolve("home");
        project = Files.createDirectories(folder.resolve("project/src"));
        exercise = ExerciseLibrary.find("cap-shield", home);
    }

    @Test
    void theStarterIsWrittenOnceAndNeverOverTheLearnersText() throws IOException {
        ExerciseWorkspace workspace = new ExerciseWorkspace(home, List.of(project));
        Path file = home.resolve("my-exercises/cap-shield/CapShield.java");
        assertThat(workspace.filesOf(exercise)).isEmpty();

        assertThat(workspace.start(exercise)).containsExactly(file);
        assertThat(file).hasContent(exercise.starter().get(0).text());

        Files.writeString(file, "half a thought");
        assertThat(workspace.start(exercise)).containsExactly(file);
        assertThat(file).hasContent("half a thought");
    }

    @Test
    void aProjectThatDeclaresTheClassIsUsedWithOnlyTheFilesThatTheClassNeeds() throws IOException {
        Path shield = Files.writeString(project.resolve("Mine.java"), SHIELD);
        Path limit = Files.writeString(project.resolve("Limit.java"), "class Limit {}");
        Files.writeString(project.resolve("Rage.java"), "class Rage {}");
        ExerciseWorkspace workspace = new ExerciseWorkspace(home, List.of(project));

        assertThat(workspace.start(exercise)).containsExactlyInAnyOrder(shield, limit);
        assertThat(workspace.folderOf(exercise)).isEqualTo(project);
        assertThat(home).doesNotExist();
    }

    private List<String> copy(String text) {
        return new CodeFolderCopier(new UserCodeLocations(home, List.of(project)))
                .copy(
                        exercise,
                        List.of(
                                new SourceFile("CapShield.java", text),
                                new SourceFile("Unused.java", "class Unused {}")));
    }

    @Test
    void copyingToTheCodeFolderKeepsDifferentTextAndSkipsEqualText() {
        copy(SHIELD);
        copy(SHIELD);
        assertThat(home.resolve("code").toFile().list()).containsExactly("CapShield.java");

        assertThat(copy(SHIELD + "// newer")).singleElement().asString().contains("kept as CapShield.java.kept-1");
        assertThat(home.resolve("code/CapShield.java.kept-1")).hasContent(SHIELD);
        assertThat(home.resolve("code/CapShield.java")).hasContent(SHIELD + "// newer");
    }

    @Test
    void aClassThatTheGameAlreadyHasIsNotDeclaredASecondTime() throws IOException {
        Files.writeString(project.resolve("Mine.java"), "class CapShield {}");

        assertThat(copy(SHIELD)).singleElement().asString().contains("was not copied", "Mine.java");
        assertThat(home).doesNotExist();
    }

    @Test
    void theGivenFilesThatASolutionUsesAreCopiedWithIt() {
        Exercise withGiven = ExerciseLibrary.find("guard-rules", home);
        UserCodeLocations locations = new UserCodeLocations(home, List.of());
        new CodeFolderCopier(locations)
                .copy(withGiven, withGiven.solutions().get(0).files());

        assertThat(locations.files())
                .hasSizeGreaterThan(withGiven.solutions().get(0).files().size());
        assertThat(locations.load().warnings()).isEmpty();
    }
}
