package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Signs for a purchase within its limit, and passes a larger one on. */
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
