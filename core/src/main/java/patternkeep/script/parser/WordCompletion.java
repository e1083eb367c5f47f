package patternkeep.script.parser;

/**
 * A suggestion for the next word.
 *
 * @param line all the text before the cursor, if the user accepts the word
 */
public record WordCompletion(String word, String line) {}
