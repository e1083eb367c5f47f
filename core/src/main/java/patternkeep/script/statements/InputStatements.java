package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Arrays;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.macros.MacroLibraryStatements.BindMacroStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.TokenReader;

/** The statements that press, release and bind keys and buttons. */
public final class InputStatements {
    private InputStatements() {}

    /** {@code press INPUT}: holds a key or button down, from the next tick. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record PressInputStatement(KeyOrButton input) implements Statement {
        @Override
        public void execute(ScriptContext context) {
            context.tickRunner().press(input);
        }
    }

    /** {@code release INPUT}: releases a key or button, at the next tick. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record ReleaseInputStatement(KeyOrButton input) implements Statement {
        @Override
        public void execute(ScriptContext context) {
            context.tickRunner().release(input);
        }
    }

    /** {@code tap INPUT}: presses a key or button for one tick. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record TapInputStatement(FilePosition position, KeyOrButton input) implements Statement {
        @Override
        public void execute(ScriptContext context) {
            context.tickRunner().press(input);
            context.tickRunner().advance(1, context, position);
            context.tickRunner().release(input);
        }
    }

    /** {@code bind INPUT ACTION}: makes a key or button do an action. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record BindInputStatement(KeyOrButton input, InputAction action) implements Statement {
        public static final InputAction[] BINDABLE = Arrays.stream(InputAction.values())
                .filter(action -> action != InputAction.NONE && action.inputContext() != InputContext.EDITOR)
                // Scripts can print this list, so later actions stay out of it. The settings can bind them.
                .filter(action -> action != InputAction.LENS_ROLES)
                .toArray(InputAction[]::new);

        public static Statement parse(TokenReader tokens) {
            FilePosition position = tokens.position();
            KeyOrButton input = tokens.readInput();
            return tokens.accept("do")
                    ? new BindMacroStatement(position, input, tokens.readMacroName())
                    : new BindInputStatement(input, tokens.readChoice("action", BINDABLE));
        }

        @Override
        public void execute(ScriptContext context) {
            context.pendingBindings().add(input, action);
        }
    }
}
