package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import patternkeep.rules.Role;

/** A leaf that holds a number. */
@Role(pattern = INTERPRETER, as = "terminal")
record FormulaNumberNode(int value) implements FormulaNode {
    @Override
    public double evaluate(Map<String, Integer> context) {
        return value;
    }
}
