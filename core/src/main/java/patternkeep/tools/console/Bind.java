package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Arrays;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.text.Place;

/** {@code bind INPUT ACTION}. */
@Role(pattern = INTERPRETER, as = "statement")
record Bind(Input input, Action action) implements Statement {
    static final Action[] BINDABLE = Arrays.stream(Action.values())
            .filter(action -> action != Action.NONE)
            .toArray(Action[]::new);

    static Statement parse(Line line) {
        Place place = line.place();
        Input input = Keywords.input(line);
        return line.skip("do")
                ? new BindMacro(place, input, line.macro())
                : new Bind(input, line.choice("action", BINDABLE));
    }

    @Override
    public void execute(Context context) {
        context.rebinding().add(this);
    }

    boolean takes(Input other, Layer layer) {
        return input.equals(other) && action.layer() == layer;
    }
}
