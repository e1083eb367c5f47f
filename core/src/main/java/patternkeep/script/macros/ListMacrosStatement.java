package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;

/** {@code macros}: prints the source of every macro and binding. */
@Role(pattern = INTERPRETER, as = "statement")
public record ListMacrosStatement(FilePosition position) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        List<String> lines = context.macroLibrary().sourceLines();
        if (lines.isEmpty()) {
            context.note("there are no macros; 'macro NAME' starts one");
        }
        context.printAll(lines, position);
    }
}
