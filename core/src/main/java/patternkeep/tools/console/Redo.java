package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code redo}. */
@Role(pattern = INTERPRETER, as = "statement")
record Redo(Place place) implements Statement {
    @Override
    public void execute(Context context) {
        context.history().redo(context, place);
    }
}
