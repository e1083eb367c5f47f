package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import java.util.Set;
import patternkeep.rules.Role;

/** A branch that applies an operator to its two children. It does not know their classes. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record FormulaOperatorNode(String name, FormulaNode left, FormulaNode right) implements FormulaNode {
    static final Set<String> OPERATORS = Set.of("+", "-", "*", "/");

    @Override
    public double evaluate(Map<String, Integer> context) {
        double a = left.evaluate(context);
        double b = right.evaluate(context);
        return switch (name) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            default -> divide(a, b);
        };
    }

    private static double divide(double a, double b) {
        if (b == 0) {
            throw new IllegalArgumentException("the formula divides by zero");
        }
        return a / b;
    }
}
