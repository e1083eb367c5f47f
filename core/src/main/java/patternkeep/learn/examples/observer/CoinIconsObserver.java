package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;
import patternkeep.script.lesson.DrillContext;

/** Shows the gold as a row of coins, one for each ten. */
@Role(pattern = OBSERVER, as = "view")
record CoinIconsObserver(DrillContext drill) implements Observer<Integer> {
    private static final int GOLD_PER_COIN = 10;

    @Override
    public void onNotify(Integer gold) {
        drill.print("  Coins: " + "o".repeat(gold / GOLD_PER_COIN));
    }
}
