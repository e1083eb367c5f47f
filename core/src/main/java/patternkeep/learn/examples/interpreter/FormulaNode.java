package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import patternkeep.rules.Role;

/** A node of a formula's tree. It is a small version of the console's {@code Expression}. */
@Role(pattern = INTERPRETER, as = "abstract expression")
sealed interface FormulaNode permits FormulaNumberNode, FormulaVariableNode, FormulaOperatorNode {
    double evaluate(Map<String, Integer> context);

    /** The leaf for a number or a name. */
    static FormulaNode leaf(String token) {
        if (token.matches("[0-9]+")) {
            return new FormulaNumberNode(Integer.parseInt(token));
        }
        if (token.matches("[a-z]+")) {
            return new FormulaVariableNode(token);
        }
        throw new IllegalArgumentException("expected a number or a name, but found " + token);
    }
}
