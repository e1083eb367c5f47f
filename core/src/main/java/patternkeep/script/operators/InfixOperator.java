package patternkeep.script.operators;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * An operator that is written between two numbers, such as the {@code +} in {@code 1 + 2}. This one makes
 * {@code print 7 max 9} print 9:
 *
 * <pre>{@code
 * public class MaxOperator implements InfixOperator {
 *     public String symbol() { return "max"; }
 *     public double apply(double left, double right) { return Math.max(left, right); }
 * }
 * }</pre>
 *
 * <p>An operator must not keep state: the same two numbers always give the same result.
 */
@Role(pattern = INTERPRETER, as = "operator")
public interface InfixOperator extends Participant {
    /**
     * How a script writes the operator: one word such as {@code max}, or up to three signs such as {@code ^} or
     * {@code **}. A word can still be the name of a variable.
     *
     * <p>The signs cannot include {@code - . , ( ) # " _} or braces. The words and signs that the language already
     * has, such as {@code and}, {@code +} and {@code ==}, cannot be used.
     */
    String symbol();

    /** Decides which operator is applied first, when there are several. By default, this one is like {@code +}. */
    default OperatorPrecedence precedence() {
        return OperatorPrecedence.SUM;
    }

    /**
     * Calculates {@code left SYMBOL right}.
     *
     * @throws ArithmeticException if there is no result. The console shows the message to the user.
     */
    double apply(double left, double right);
}
