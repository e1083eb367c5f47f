package patternkeep.tools.console;

import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Input;
import patternkeep.rules.levels.Course;

/** The host of a course that nobody plays. */
record Unwatched(Course course, Bindings bindings, Runnable afterTick) implements Host {
    Unwatched(Course course) {
        this(course, Bindings.defaults(), () -> {});
    }

    @Override
    public void advance(List<Command> commands) {
        course.advance(commands);
        afterTick.run();
    }

    @Override
    public void changed(String statement) {}

    @Override
    public void bind(Input input, Action action) {
        bindings.bind(input, action);
    }
}
