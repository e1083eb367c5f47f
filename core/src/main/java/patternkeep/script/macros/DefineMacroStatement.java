package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;

/** {@code macro NAME ... end}: stores the macro. {@link RunMacroStatement} runs it later. */
@Role(pattern = INTERPRETER, as = "statement")
public record DefineMacroStatement(ConsoleMacro macro) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        context.macroLibrary().define(macro);
        context.note("'do " + macro.name() + "' runs it, and 'bind g do " + macro.name() + "' puts it on a key");
    }
}
