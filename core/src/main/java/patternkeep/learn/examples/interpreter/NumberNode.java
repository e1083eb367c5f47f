package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import patternkeep.rules.Role;

/** A number that is written out. */
@Role(pattern = INTERPRETER, as = "terminal")
record NumberNode(int value) implements FormulaNode {
    @Override
    public double evaluate(Map<String, Integer> context) {
        return value;
    }
}
