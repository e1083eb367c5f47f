package patternkeep.learn.lessons.model;

import patternkeep.script.lesson.ScriptSourceLines.Row;

/**
 * An activity: the page leads to an exercise.
 *
 * @param id the exercise's id, and where the lesson names it
 */
public record ExerciseLinkActivity(Row id) implements PageActivity {}
