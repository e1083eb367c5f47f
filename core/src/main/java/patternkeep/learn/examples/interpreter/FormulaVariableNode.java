package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import patternkeep.rules.Role;

/** A leaf that holds a name. The value comes from the context, so one tree works with any values. */
@Role(pattern = INTERPRETER, as = "terminal")
record FormulaVariableNode(String name) implements FormulaNode {
    @Override
    public double evaluate(Map<String, Integer> context) {
        Integer value = context.get(name);
        if (value == null) {
            throw new IllegalArgumentException(name + " has no value");
        }
        return value;
    }
}
