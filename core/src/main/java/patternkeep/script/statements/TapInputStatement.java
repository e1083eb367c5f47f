package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.input.Input;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;

/** {@code tap INPUT}: presses a key or button for one tick. */
@Role(pattern = INTERPRETER, as = "statement")
public record TapInputStatement(FilePosition position, Input input) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        context.tickRunner().press(input);
        context.tickRunner().advance(1, context, position);
        context.tickRunner().release(input);
    }
}
