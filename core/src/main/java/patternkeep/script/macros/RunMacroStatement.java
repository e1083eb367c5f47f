package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;

/** {@code do MACRO}: runs the macro's chain of statements. */
@Role(pattern = INTERPRETER, as = "statement")
public record RunMacroStatement(ScriptIdentifier name) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        ConsoleMacro macro = context.macroLibrary().get(name);
        context.macroRunner().run(macro.chain(), context, name.position());
    }
}
