package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** A purchase that remembers whether it went through. */
@Role(pattern = COMMAND, as = "concrete command")
final class Buy implements Order {
    private final int price;
    private boolean paid;

    Buy(int price) {
        this.price = price;
    }

    @Override
    public void execute(Account account) {
        paid = account.charge(price);
    }

    @Override
    public void undo(Account account) {
        // A refused order changed nothing, so there is nothing to take back.
        if (paid) {
            account.refund(price);
            paid = false;
        }
    }
}
