package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Signs anything, so that no request falls off the end. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "fallback")
record ApprovingQueen() implements PurchaseApprover {
    @Override
    public String sign(int gold) {
        return "the queen";
    }
}
