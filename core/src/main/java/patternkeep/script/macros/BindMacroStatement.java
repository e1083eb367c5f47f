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

/** {@code bind INPUT do MACRO}: the input runs the macro instead of its action, until {@code unbind}. */
@Role(pattern = INTERPRETER, as = "statement")
public record BindMacroStatement(FilePosition position, Input input, Identifier macro) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        InputAction replaced = context.pendingBindings().current().actionOf(InputContext.PLAY, input);
        if (context.quota().isLiveGame() && replaced.isScreenAction()) {
            throw new BadInputException(
                    position, "'" + input.name() + "' is needed for " + replaced.id() + "; choose another input");
        }
        context.macroLibrary().bind(input, macro);
        String instead = replaced == InputAction.NONE
                ? ""
                : " in place of " + replaced.id() + ", until 'unbind " + input.name() + "'";
        context.note("'" + input.name() + "' now runs " + macro.quoted() + instead);
    }
}
