package patternkeep.script.chains;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;

/**
 * A named command made of commands. A condition is a command too: one that throws unless it holds.
 *
 * @param handler what runs in its place if it fails; with none, the failure is its caller's
 */
@Role(pattern = COMMAND, as = "macro command")
public record CommandChain<T>(
        String name, List<T> preconditions, List<T> commands, List<T> postconditions, Optional<List<T>> handler) {}
