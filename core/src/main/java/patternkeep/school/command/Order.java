package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** A command that knows its own way back. */
@Role(pattern = COMMAND, as = "command")
interface Order {
    void execute(Account account);

    void undo(Account account);
}
