package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;

/** What lies behind the last check. It finds fault with nobody. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "last handler")
record Gate() implements Inspection {
    private static final int TOLL = 5;

    static Inspection guarded() {
        Inspection weapons = new Check("weapons", who -> !who.armed(), "carries a spear", new Gate());
        Inspection toll = new Check("toll", who -> who.gold() >= TOLL, "cannot pay the toll", weapons);
        return new Check("password", who -> who.password().equals("ember"), "wrong password", toll);
    }

    @Override
    public Optional<String> firstFault(Traveller traveller) {
        return Optional.empty();
    }

    @Override
    public void gatherFaults(Traveller traveller, List<String> faults) {}
}
