package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.effects.Subject;

/** Fires on the first step, and then unsubscribes. */
@Role(pattern = OBSERVER, as = "observer")
final class OneShotTripwire implements Observer<String> {
    private final TrapDemoActions corridor;
    private Subscription subscription = () -> {};

    OneShotTripwire(TrapDemoActions corridor) {
        this.corridor = corridor;
    }

    void subscribeTo(Subject<String> steps) {
        subscription = steps.subscribe(this);
    }

    @Override
    public void onNotify(String step) {
        corridor.shootDart();
        // It unsubscribes while the subject is still looping over its observers.
        subscription.close();
    }
}
