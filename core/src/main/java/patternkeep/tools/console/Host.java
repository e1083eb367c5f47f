package patternkeep.tools.console;

import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Input;
import patternkeep.rules.levels.Course;

/** Whoever owns the world that statements act on. Between them, its calls tell of every change to that world. */
public interface Host {
    Course course();

    /** Plays one tick of the course. */
    void advance(List<Command> commands);

    /**
     * The world has changed other than by {@link #advance}, and may be another object. This comes before the next
     * tick, so a macro that edits and ticks in turn is heard of more than once.
     */
    void changed(String statement);

    Bindings bindings();

    /** Comes only once the whole statement or macro has succeeded. */
    void bind(Input input, Action action);
}
