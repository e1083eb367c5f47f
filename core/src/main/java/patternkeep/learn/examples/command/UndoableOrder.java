package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** A command that can reverse what it did. */
@Role(pattern = COMMAND, as = "command")
interface UndoableOrder {
    void execute(GoldAccount account);

    void undo(GoldAccount account);
}
