package patternkeep.learn.exercises.ide;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.SourceVersion;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.report.ExerciseMarkdownWriter;
import patternkeep.usercode.SourceFile;

/** One exercise as a Java package in the learner's Maven project. It holds no check and no solution. */
record ExercisePackage(Exercise exercise) {
    private static final String GIVEN_NOTE =
            "// Given. Do not change this file: the judge always uses its own copy of it.\n";

    /** The id {@code cap-shield} gives {@code exercises.cap_shield}. */
    String name() {
        String word = exercise.id().replaceAll("[^\\p{L}\\p{Nd}]", "_");
        return "exercises." + (SourceVersion.isName(word) ? word : "_" + word);
    }

    /** The path from the project's folder. */
    String folder() {
        return "src/main/java/" + name().replace('.', '/');
    }

    /** The text of each file, by its path from the project's folder. */
    Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        String packageLine = "package " + name() + ";\n\n";
        for (SourceFile file : exercise.starter()) {
            files.put(folder() + "/" + file.fileName(), packageLine + file.text());
        }
        for (SourceFile file : exercise.given()) {
            files.put(folder() + "/" + file.fileName(), GIVEN_NOTE + packageLine + file.text());
        }
        files.put(
                folder() + "/README.md",
                ExerciseMarkdownWriter.task(exercise) + "\n\n## Judge your code\nRun this in the project's folder:\n\n"
                        + "```\npatternkeep judge " + exercise.id() + " . --watch\n```\n");
        files.put(folder() + "/HINTS.md", ExerciseMarkdownWriter.hints(exercise) + "\n");
        return files;
    }
}
