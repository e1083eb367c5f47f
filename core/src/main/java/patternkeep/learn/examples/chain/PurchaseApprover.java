package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Anyone who may be asked to sign for a purchase. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface PurchaseApprover {
    /** Returns who signed. */
    String sign(int gold);
}
