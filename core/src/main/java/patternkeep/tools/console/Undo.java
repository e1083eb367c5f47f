package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code undo}. */
@Role(pattern = INTERPRETER, as = "statement")
record Undo(Place place) implements Statement {
    @Override
    public void execute(Context context) {
        context.history().undo(context, place);
    }
}
