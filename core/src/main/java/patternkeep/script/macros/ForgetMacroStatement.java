package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;

/** {@code forget MACRO}: deletes the macro and its bindings. */
@Role(pattern = INTERPRETER, as = "statement")
public record ForgetMacroStatement(Identifier name) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        context.macroLibrary().forget(name);
        context.note("forgot " + name.quoted());
    }
}
