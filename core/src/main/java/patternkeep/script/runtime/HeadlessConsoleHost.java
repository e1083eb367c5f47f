package patternkeep.script.runtime;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.LevelRunner;

/** The host of a world that nobody plays, such as a script's world. */
public record HeadlessConsoleHost(LevelRunner levelRunner, InputBindings bindings, Runnable afterTick)
        implements ConsoleHost {
    public HeadlessConsoleHost(LevelRunner levelRunner) {
        this(levelRunner, InputBindings.defaults(), () -> {});
    }

    @Override
    public void advance(List<Command> commands) {
        levelRunner.advance(commands);
        afterTick.run();
    }

    @Override
    public void worldChanged(String statement) {}

    @Override
    public void bind(KeyOrButton input, InputAction action) {
        bindings.bind(input, action);
    }
}
