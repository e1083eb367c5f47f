package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.commands.Input;
import patternkeep.tools.text.Place;

/** {@code tap INPUT}. */
@Role(pattern = INTERPRETER, as = "statement")
record Tap(Place place, Input input) implements Statement {
    @Override
    public void execute(Context context) {
        context.clock().press(input);
        context.clock().advance(1, context, place);
        context.clock().release(input);
    }
}
