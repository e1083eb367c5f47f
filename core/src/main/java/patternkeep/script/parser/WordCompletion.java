package patternkeep.script.parser;

/**
 * A word that could come next.
 *
 * @param line all the text before the cursor, once the word is taken
 */
public record WordCompletion(String word, String line) {}
