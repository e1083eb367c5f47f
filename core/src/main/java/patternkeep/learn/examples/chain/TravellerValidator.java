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
}
