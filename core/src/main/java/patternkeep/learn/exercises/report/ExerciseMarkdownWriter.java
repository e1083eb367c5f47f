package patternkeep.learn.exercises.report;

import java.util.List;
import java.util.StringJoiner;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseKind;
import patternkeep.usercode.SourceFile;

/** Writes the parts of an exercise as Markdown that is safe to print in a terminal. */
public final class ExerciseMarkdownWriter {
    private ExerciseMarkdownWriter() {}

    /** The title, the statement, the scene's goal and the names of the checks. */
    public static String task(Exercise exercise) {
        StringJoiner text = new StringJoiner("\n");
        text.add("# " + exercise.title());
        // In this kind of exercise, finding the pattern is the task.
        String pattern = exercise.kind() == ExerciseKind.CHOOSE
                ? ""
                : " Lesson: `" + exercise.pattern().id() + "`.";
        text.add("Exercise `" + exercise.id() + "`." + pattern + " About " + exercise.minutes() + " minutes.");
        text.add("").add(exercise.statement().strip());
        exercise.scene()
                .ifPresent(scene -> text.add("").add("## The goal of the scene").add(scene.goal()));
        text.add("").add("## The checks");
        exercise.checkNames().forEach(name -> text.add("- " + name));
        return ReportText.printable(text.toString());
    }

    /** The starter and the given files. */
    public static String code(Exercise exercise) {
        StringJoiner text = new StringJoiner("\n\n");
        addFiles(text, "Start from", exercise.starter());
        addFiles(text, "Given, and not to be changed:", exercise.given());
        return ReportText.printable(text.toString());
    }

    private static void addFiles(StringJoiner text, String heading, List<SourceFile> files) {
        for (SourceFile file : files) {
            text.add("## " + heading + " " + file.fileName() + "\n```java\n"
                    + file.text().strip() + "\n```");
        }
    }

    public static String hints(Exercise exercise) {
        StringJoiner text = new StringJoiner("\n\n").setEmptyValue("This exercise has no hints.");
        for (int i = 0; i < exercise.hints().size(); i++) {
            text.add("## Hint " + (i + 1) + "\n" + exercise.hints().get(i).strip());
        }
        return ReportText.printable(text.toString());
    }

    /** For after a pass: the remarks and the reference solution. */
    public static String solution(Exercise exercise) {
        StringJoiner text = new StringJoiner("\n\n");
        addFiles(text, "The reference solution:", exercise.solutions().get(0).files());
        if (!exercise.remarks().isBlank()) {
            text.add("## Remarks\n" + exercise.remarks().strip());
        }
        return ReportText.printable(text.toString());
    }
}
