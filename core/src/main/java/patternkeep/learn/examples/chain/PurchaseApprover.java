package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** A handler in the chain that approves purchases. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface PurchaseApprover {
    /** Returns who signed. */
    String sign(int gold);
}
