package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;

/** Clicks on one step, and counts how often it is notified. */
@Role(pattern = OBSERVER, as = "observer")
final class PressurePlateObserver implements Observer<Integer> {
    private final int tile;
    private int calls;
    private boolean clicked;

    PressurePlateObserver(int tile) {
        this.tile = tile;
    }

    @Override
    public void onNotify(Integer step) {
        calls++;
        if (step == tile) {
            clicked = true;
        }
    }

    int calls() {
        return calls;
    }

    boolean clicked() {
        return clicked;
    }
}
