package patternkeep.view.exercises;

import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseKind;

/** The words that the screens use for the kinds of exercise. */
final class ExerciseKindText {
    private ExerciseKindText() {}

    static String name(ExerciseKind kind) {
        return switch (kind) {
            case WRITE -> "Write";
            case REFACTOR -> "Refactor";
            case CHOOSE -> "Choose";
        };
    }

    static String meaning(ExerciseKind kind) {
        return switch (kind) {
            case WRITE -> "add a class to the game, and watch it work.";
            case REFACTOR -> "turn working code into the pattern.";
            case CHOOSE -> "decide which design solves a problem.";
        };
    }

    /** Such as "Write, 5 min". */
    static String kindAndMinutes(Exercise exercise) {
        return name(exercise.kind()) + ", " + exercise.minutes() + " min";
    }
}
