package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Undoes a purchase by paying its price back. */
@Role(pattern = COMMAND, as = "the obvious way")
record HastyBuy(int price) implements Order {
    @Override
    public void execute(Account account) {
        account.charge(price);
    }

    @Override
    public void undo(Account account) {
        account.refund(price);
    }
}
