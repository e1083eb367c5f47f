package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** The last handler. It signs for any price, so every request gets an answer. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "fallback")
record ApprovingQueen() implements PurchaseApprover {
    @Override
    public String sign(int gold) {
        return "the queen";
    }
}
