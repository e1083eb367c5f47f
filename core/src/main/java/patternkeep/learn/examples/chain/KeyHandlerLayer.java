package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Handles a key if this layer is open, and otherwise passes the key to the layer below. */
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
