package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** {@code bind INPUT do MACRO}. The macro hides the input's action until {@code unbind}. */
@Role(pattern = INTERPRETER, as = "statement")
record BindMacro(Place place, Input input, Name macro) implements Statement {
    @Override
    public void execute(Context context) {
        Action hidden = context.rebinding().current().actionOf(Layer.PLAY, input);
        if (context.allowance().live() && hidden.isForTheScreens()) {
            throw new BadInput(place, "'" + input.name() + "' is needed for " + hidden.id() + "; choose another input");
        }
        context.book().bind(this);
        String instead =
                hidden == Action.NONE ? "" : " in place of " + hidden.id() + ", until 'unbind " + input.name() + "'";
        context.note("'" + input.name() + "' now runs " + macro.quoted() + instead);
    }

    String text() {
        return "bind " + input.name() + " do " + macro.key();
    }
}
