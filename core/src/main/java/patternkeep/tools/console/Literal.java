package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** A value that is written out: {@code 30}, {@code "hello"}, {@code true}. */
@Role(pattern = INTERPRETER, as = "terminal")
record Literal(Place place, Value value) implements Expression {
    @Override
    public Value evaluate(Context context) {
        return value;
    }
}
