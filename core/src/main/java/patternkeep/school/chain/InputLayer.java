package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import patternkeep.rules.Role;

/** Takes a key while it is open, and otherwise leaves it for the layer below. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record InputLayer(String name, boolean open, Runnable use, Runnable below) {
    void offerKey() {
        if (open) {
            use.run();
        } else {
            below.run();
        }
    }
}
