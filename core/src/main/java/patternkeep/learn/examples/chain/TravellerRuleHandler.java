package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.rules.Role;

/** Checks a traveller against one rule. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record TravellerRuleHandler(String name, Predicate<Traveller> rule, String fault, TravellerValidator next)
        implements TravellerValidator {
    @Override
    public Optional<String> firstFault(Traveller traveller) {
        boolean passed = rule.test(traveller);
        if (!passed) {
            // The later checks do not run.
            return Optional.of(fault);
        }
        return next.firstFault(traveller);
    }

    @Override
    public void gatherFaults(Traveller traveller, List<String> faults) {
        boolean passed = rule.test(traveller);
        if (!passed) {
            faults.add(fault);
        }
        // The next check always runs.
        next.gatherFaults(traveller, faults);
    }
}
