package patternkeep.learn.exercises;

import patternkeep.script.lesson.ScriptSourceLines;

/** A console script that shows the learner's class in the game. The scene is won if no {@code expect} in it fails. */
public record ExerciseScene(String goal, ScriptSourceLines script) {
    /** The scene is judged as the last check, under this name. */
    public static final String CHECK_NAME = "The scene is won";
}
