package patternkeep.school.template;

import java.util.function.BooleanSupplier;
import patternkeep.rules.world.Outcome;

/** The skeleton as a function, with its one open step as an argument. */
final class Lambdas {
    private Lambdas() {}

    static Outcome duel(Brawl brawl) {
        return play(brawl, () -> brawl.foeIsDead());
    }

    static Outcome play(Brawl brawl, BooleanSupplier isWon) {
        do {
            brawl.tradeBlows();
        } while (!brawl.youAreDead() && !isWon.getAsBoolean());
        return brawl.youAreDead() ? Outcome.LOST : Outcome.WON;
    }
}
