package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import patternkeep.rules.Role;

/** A name. Its value is not in the tree, so one tree serves any context. */
@Role(pattern = INTERPRETER, as = "terminal")
record VariableNode(String name) implements FormulaNode {
    @Override
    public double evaluate(Map<String, Integer> context) {
        Integer value = context.get(name);
        if (value == null) {
            throw new IllegalArgumentException(name + " has no value");
        }
        return value;
    }
}
