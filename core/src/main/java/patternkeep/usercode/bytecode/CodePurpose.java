package patternkeep.usercode.bytecode;

/** What compiled code is for. That decides what it may use, and what is added to it. */
public enum CodePurpose {
    /** A user's classes in the game. They must be fast. */
    GAME,
    /** An answer to an exercise. Its calls can be recorded, for the checks. */
    EXERCISE,
    /** The checks of an exercise. They may use the API for checks, and an error never names one of their lines. */
    CHECKS
}
