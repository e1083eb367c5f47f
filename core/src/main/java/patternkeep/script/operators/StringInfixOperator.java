package patternkeep.script.operators;

/** An operator that works on two strings as well as on two numbers, as {@code +} does. */
public interface StringInfixOperator extends InfixOperator {
    /** Calculates {@code left SYMBOL right} for two strings. */
    String applyToStrings(String left, String right);
}
