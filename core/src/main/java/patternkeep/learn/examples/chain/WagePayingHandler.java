package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import patternkeep.rules.Role;

/** The end of the vault's chain. It pays each visitor who reaches it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "last handler")
record WagePayingHandler(Consumer<String> log) {
    private static final int WAGE = 10;

    int pay(String visitor) {
        log.accept("The chest pays the " + visitor + " " + WAGE + " gold.");
        return WAGE;
    }
}
