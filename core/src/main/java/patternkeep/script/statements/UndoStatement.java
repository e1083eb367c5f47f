package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;

/** {@code undo}: takes back the last statement that changed the world. */
@Role(pattern = INTERPRETER, as = "statement")
public record UndoStatement(FilePosition position) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        context.history().undo(context, position);
    }
}
