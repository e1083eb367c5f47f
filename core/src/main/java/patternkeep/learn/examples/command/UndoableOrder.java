package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** A command that knows its own way back. */
@Role(pattern = COMMAND, as = "command")
interface UndoableOrder {
    void execute(GoldAccount account);

    void undo(GoldAccount account);
}
