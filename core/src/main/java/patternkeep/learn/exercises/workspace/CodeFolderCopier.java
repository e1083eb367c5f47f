package patternkeep.learn.exercises.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.FileBackup;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseSourceSelector;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceDependencies;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeLocations;

/** Copies a solution to the {@code code} folder, so that its classes can be used in the game. */
public final class CodeFolderCopier {
    private final UserCodeLocations locations;

    public CodeFolderCopier(UserCodeLocations locations) {
        this.locations = locations;
    }

    /**
     * Copies the learner's files and the given files that they use. Returns a sentence about each file.
     *
     * @throws BadInputException if a file cannot be written
     */
    public List<String> copy(Exercise exercise, List<SourceFile> learnersFiles) {
        Map<SourceFile, Path> inGame = ExerciseWorkspace.readAll(locations.files());
        List<String> report = new ArrayList<>();
        List<SourceFile> selected = ExerciseSourceSelector.select(exercise, learnersFiles);
        List<SourceFile> all =
                Stream.concat(selected.stream(), exercise.given().stream()).toList();
        for (SourceFile file : SourceDependencies.neededBy(selected, all)) {
            report.add(copy(file, inGame));
        }
        return report;
    }

    private String copy(SourceFile file, Map<SourceFile, Path> inGame) {
        Path target = locations.folder().resolve(file.fileName());
        // A class that is declared twice does not compile, so a file elsewhere must not get a second copy.
        for (Map.Entry<SourceFile, Path> other : inGame.entrySet()) {
            if (other.getKey().text().equals(file.text())) {
                return "The game already has " + file.fileName() + ", in " + other.getValue() + ".";
            }
            if (!other.getValue().equals(target) && !Collections.disjoint(typesOf(other.getKey()), typesOf(file))) {
                return file.fileName() + " was not copied, because the game already gets its class from "
                        + other.getValue() + ".";
            }
        }
        String kept = Files.exists(target) ? " The older file is kept as " + keep(target) + "." : "";
        ExerciseWorkspace.write(target, file.text());
        return "Copied to " + target + "." + kept;
    }

    private static String keep(Path file) {
        try {
            return String.valueOf(FileBackup.move(file).getFileName());
        } catch (IOException e) {
            throw BadInputException.inFile(
                    file.toString(), "the file was not replaced, because no copy of it can be kept");
        }
    }

    private static List<String> typesOf(SourceFile file) {
        return JavaSourceOutline.of(file).declaredTypes();
    }
}
