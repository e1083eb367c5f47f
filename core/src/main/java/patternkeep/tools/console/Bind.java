package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Arrays;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;

/** {@code bind INPUT ACTION}. */
@Role(pattern = INTERPRETER, as = "statement")
record Bind(Input input, Action action) implements Statement {
    private static final Action[] BINDABLE = Arrays.stream(Action.values())
            .filter(action -> action != Action.NONE)
            .toArray(Action[]::new);

    static Bind parse(Line line) {
        return new Bind(Keywords.input(line), line.choice("action", BINDABLE));
    }

    @Override
    public void execute(Context context) {
        context.bindings().bind(input, action);
    }
}
