package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Signs what is within the limit, and passes on what is not. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record ApprovingOfficer(String name, int limit, PurchaseApprover next) implements PurchaseApprover {
    @Override
    public String sign(int gold) {
        if (gold <= limit) {
            return "the " + name;
        }
        return next.sign(gold);
    }
}
