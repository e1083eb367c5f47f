package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;

/** A chain of checks on a traveller. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface TravellerValidator {
    Optional<String> firstFault(Traveller traveller);

    void gatherFaults(Traveller traveller, List<String> faults);

    /** The request: someone who wants to pass the gate. */
    record Traveller(String password, int gold, boolean armed) {}

    /** The last handler of the gate's chain. It accepts every traveller. */
    @Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "last handler")
    record EndOfGateChecks() implements TravellerValidator {
        @Override
        public Optional<String> firstFault(Traveller traveller) {
            return Optional.empty();
        }

        @Override
        public void gatherFaults(Traveller traveller, List<String> faults) {}
    }
}
