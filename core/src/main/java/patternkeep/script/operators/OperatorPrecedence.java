package patternkeep.script.operators;

/**
 * Decides which operator is applied first: {@code POWER}, then {@code PRODUCT}, then {@code SUM}. Operators with the
 * same precedence are applied from left to right.
 */
public enum OperatorPrecedence {
    /** Like {@code +} and {@code -}. */
    SUM,
    /** Like {@code *} and {@code /}. */
    PRODUCT,
    /** Before {@code *} and {@code /}. No built-in operator has this precedence. */
    POWER
}
