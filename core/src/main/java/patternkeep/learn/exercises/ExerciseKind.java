package patternkeep.learn.exercises;

import patternkeep.rules.HasTextId;

/** What an exercise asks of the learner. */
public enum ExerciseKind implements HasTextId {
    /** Add a participant to the game. */
    WRITE,
    /** Turn code that works into the pattern. */
    REFACTOR,
    /** Solve a problem for which no pattern is named. */
    CHOOSE
}
