package patternkeep.script.runtime;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.usercode.runtime.UserCodeException;

/**
 * The owner of the world that statements act on. {@link #advance} and {@link #worldChanged} together report every
 * change to that world.
 */
public interface ConsoleHost {
    LevelRunner levelRunner();

    /** Runs one tick of the level. */
    void advance(List<Command> commands);

    /**
     * Called when a statement has changed the world without a tick. The world may now be another object. The call comes
     * before the next tick, so one macro can cause several calls.
     */
    void worldChanged(String statement);

    /** A user's class threw or ran away during this line. The console has shown the error, and undone the line. */
    default void userCodeFailed(UserCodeException failure, String line) {}

    /** Lets the host give a better reason, such as the compile error behind an unknown class. */
    default BadInputException explain(BadInputException error) {
        return error;
    }

    InputBindings bindings();

    /** Called only after the whole statement or macro has succeeded. */
    void bind(KeyOrButton input, InputAction action);
}
