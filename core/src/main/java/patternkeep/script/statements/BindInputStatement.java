package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Arrays;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.macros.BindMacroStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.TokenReader;

/** {@code bind INPUT ACTION}: makes a key or button do an action. */
@Role(pattern = INTERPRETER, as = "statement")
public record BindInputStatement(Input input, InputAction action) implements Statement {
    public static final InputAction[] BINDABLE = Arrays.stream(InputAction.values())
            .filter(action -> action != InputAction.NONE)
            .toArray(InputAction[]::new);

    public static Statement parse(TokenReader tokens) {
        FilePosition position = tokens.position();
        Input input = tokens.readInput();
        return tokens.accept("do")
                ? new BindMacroStatement(position, input, tokens.readMacroName())
                : new BindInputStatement(input, tokens.readChoice("action", BINDABLE));
    }

    @Override
    public void execute(ScriptContext context) {
        context.pendingBindings().add(input, action);
    }
}
