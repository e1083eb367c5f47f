package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;

/** Does its one thing whenever it is told of anything. */
@Role(pattern = OBSERVER, as = "observer")
record TrapObserver(String name, Runnable effect) implements Observer<Object> {
    @Override
    public void onNotify(Object event) {
        effect.run();
    }
}
