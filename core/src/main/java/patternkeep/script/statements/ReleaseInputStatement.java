package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.input.Input;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;

/** {@code release INPUT}: releases a key or button, at the next tick. */
@Role(pattern = INTERPRETER, as = "statement")
public record ReleaseInputStatement(Input input) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        context.tickRunner().release(input);
    }
}
