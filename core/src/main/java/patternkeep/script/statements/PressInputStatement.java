package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.input.Input;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;

/** {@code press INPUT}: holds a key or button down, from the next tick. */
@Role(pattern = INTERPRETER, as = "statement")
public record PressInputStatement(Input input) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        context.tickRunner().press(input);
    }
}
