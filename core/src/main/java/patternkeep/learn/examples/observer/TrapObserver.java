package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;

/** Runs its effect on every event. */
@Role(pattern = OBSERVER, as = "observer")
record TrapObserver(String name, Runnable effect) implements Observer<Object> {
    @Override
    public void onNotify(Object event) {
        effect.run();
    }
}
