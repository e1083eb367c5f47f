package patternkeep.script.runtime;

import java.util.List;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.LevelRunner;

/** Whoever owns the world that statements act on. Between them, its calls tell of every change to that world. */
public interface ConsoleHost {
    LevelRunner levelRunner();

    /** Plays one tick of the course. */
    void advance(List<Command> commands);

    /**
     * The world has changed other than by {@link #advance}, and may be another object. This comes before the next
     * tick, so a macro that edits and ticks in turn is heard of more than once.
     */
    void worldChanged(String statement);

    InputBindings bindings();

    /** Comes only once the whole statement or macro has succeeded. */
    void bind(Input input, InputAction action);
}
