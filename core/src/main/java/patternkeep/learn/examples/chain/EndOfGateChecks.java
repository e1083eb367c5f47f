package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;

/** The last link of the gate's chain. It accepts every traveller. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "last handler")
record EndOfGateChecks() implements TravellerValidator {
    private static final int TOLL = 5;

    static TravellerValidator buildChain() {
        TravellerValidator weapons =
                new GateCheck("weapons", who -> !who.armed(), "carries a spear", new EndOfGateChecks());
        TravellerValidator toll = new GateCheck("toll", who -> who.gold() >= TOLL, "cannot pay the toll", weapons);
        return new GateCheck("password", who -> who.password().equals("ember"), "wrong password", toll);
    }

    @Override
    public Optional<String> firstFault(Traveller traveller) {
        return Optional.empty();
    }

    @Override
    public void gatherFaults(Traveller traveller, List<String> faults) {}
}
