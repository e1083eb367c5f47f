package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.commands.Input;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** {@code unbind INPUT}: the input does its action again. */
@Role(pattern = INTERPRETER, as = "statement")
record Unbind(Place place, Input input) implements Statement {
    @Override
    public void execute(Context context) {
        if (context.book().macroOn(input).isEmpty()) {
            throw new BadInput(place, "no macro is on '" + input.name() + "'");
        }
        context.book().unbind(input);
    }
}
