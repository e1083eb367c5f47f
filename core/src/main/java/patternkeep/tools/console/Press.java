package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.commands.Input;

/** {@code press INPUT}: takes effect on the next tick. */
@Role(pattern = INTERPRETER, as = "statement")
record Press(Input input) implements Statement {
    @Override
    public void execute(Context context) {
        context.clock().press(input);
    }
}
