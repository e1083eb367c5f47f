package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;

/** {@code redo}: restores what the last {@code undo} took back. */
@Role(pattern = INTERPRETER, as = "statement")
public record RedoStatement(FilePosition position) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        context.history().redo(context, position);
    }
}
