package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.List;
import patternkeep.rules.Role;

/** Records each price that reaches it, and passes every request on. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record RecordingClerk(List<String> recorded, PurchaseApprover next) implements PurchaseApprover {
    @Override
    public String sign(int gold) {
        recorded.add(Integer.toString(gold));
        return next.sign(gold);
    }
}
