package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code -A}. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record Negative(Place place, Expression operand) implements Expression {
    @Override
    public Value evaluate(Context context) {
        double number = operand.number(context);
        return new Amount(-number);
    }
}
