package patternkeep.script.chains;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;

/**
 * A named list of commands, with conditions before and after them. A condition is a command that throws if it is false.
 *
 * @param handler the commands that run if the chain fails. Without a handler, the failure goes to the caller.
 */
@Role(pattern = COMMAND, as = "macro command")
public record GuardedCommandSequence<T>(
        String name, List<T> preconditions, List<T> commands, List<T> postconditions, Optional<List<T>> handler) {}
