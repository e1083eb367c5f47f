package patternkeep.script.chains;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Runs commands of type {@code T} on a shared context of type {@code C}. A command fails by throwing. */
@Role(pattern = COMMAND, as = "invoker")
public interface CommandExecutor<T, C> {
    void execute(T command, C context);
}
