package patternkeep.tools.console;

/**
 * A word that could come next.
 *
 * @param line all the text before the cursor, once the word is taken
 */
public record Completion(String word, String line) {}
