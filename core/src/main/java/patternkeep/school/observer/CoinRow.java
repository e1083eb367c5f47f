package patternkeep.school.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;
import patternkeep.tools.console.Yard;

/** Shows the gold as a row of coins, one for each ten. */
@Role(pattern = OBSERVER, as = "view")
record CoinRow(Yard yard) implements Observer<Integer> {
    private static final int GOLD_A_COIN = 10;

    @Override
    public void onNotify(Integer gold) {
        yard.say("  Coins: " + "o".repeat(gold / GOLD_A_COIN));
    }
}
