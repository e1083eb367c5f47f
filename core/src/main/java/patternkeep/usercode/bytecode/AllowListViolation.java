package patternkeep.usercode.bytecode;

/**
 * Something in a user's class that is not allowed.
 *
 * @param line 0 if it is about the whole class
 * @param word what to mark in that line, if the line has it
 */
public record AllowListViolation(int line, String word, String message) {}
