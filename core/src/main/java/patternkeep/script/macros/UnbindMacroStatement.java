package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.input.Input;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;

/** {@code unbind INPUT}: removes the macro from the input, which then has its action again. */
@Role(pattern = INTERPRETER, as = "statement")
public record UnbindMacroStatement(FilePosition position, Input input) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        if (context.macroLibrary().macroBoundTo(input).isEmpty()) {
            throw new BadInputException(position, "no macro is on '" + input.name() + "'");
        }
        context.macroLibrary().unbind(input);
    }
}
