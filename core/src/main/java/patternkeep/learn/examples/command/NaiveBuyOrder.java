package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Refunds the price on undo, even if the purchase was refused. */
@Role(pattern = COMMAND, as = "the obvious way")
record NaiveBuyOrder(int price) implements UndoableOrder {
    @Override
    public void execute(GoldAccount account) {
        account.charge(price);
    }

    @Override
    public void undo(GoldAccount account) {
        account.refund(price);
    }
}
