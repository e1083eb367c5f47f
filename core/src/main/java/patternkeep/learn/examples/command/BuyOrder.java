package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** A purchase that records whether it succeeded. */
@Role(pattern = COMMAND, as = "concrete command")
final class BuyOrder implements UndoableOrder {
    private final int price;
    private boolean paid;

    BuyOrder(int price) {
        this.price = price;
    }

    @Override
    public void execute(GoldAccount account) {
        paid = account.charge(price);
    }

    @Override
    public void undo(GoldAccount account) {
        // A refused purchase changed nothing, so there is nothing to undo.
        if (paid) {
            account.refund(price);
            paid = false;
        }
    }
}
