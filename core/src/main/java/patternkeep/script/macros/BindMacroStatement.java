package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;

/** {@code bind INPUT do MACRO}. The macro hides the input's action until {@code unbind}. */
@Role(pattern = INTERPRETER, as = "statement")
public record BindMacroStatement(FilePosition position, Input input, Identifier macro) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        InputAction hidden = context.pendingBindings().current().actionOf(InputContext.PLAY, input);
        if (context.quota().isLiveGame() && hidden.isScreenAction()) {
            throw new BadInputException(
                    position, "'" + input.name() + "' is needed for " + hidden.id() + "; choose another input");
        }
        context.macroLibrary().bind(input, macro);
        String instead = hidden == InputAction.NONE
                ? ""
                : " in place of " + hidden.id() + ", until 'unbind " + input.name() + "'";
        context.note("'" + input.name() + "' now runs " + macro.quoted() + instead);
    }
}
