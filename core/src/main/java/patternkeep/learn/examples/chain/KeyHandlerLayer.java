package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Takes a key while it is open, and otherwise leaves it for the layer below. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record KeyHandlerLayer(String name, boolean open, Runnable onKey, Runnable below) {
    void offerKey() {
        if (open) {
            onKey.run();
        } else {
            below.run();
        }
    }
}
