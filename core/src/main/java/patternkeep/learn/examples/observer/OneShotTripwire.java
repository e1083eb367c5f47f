package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.effects.Subject;

/** Snaps on the first step that it hears of, and then hears no more. */
@Role(pattern = OBSERVER, as = "observer")
final class OneShotTripwire implements Observer<String> {
    private final TrapCorridor hall;
    private Subscription subscription = () -> {};

    OneShotTripwire(TrapCorridor hall) {
        this.hall = hall;
    }

    void subscribeTo(Subject<String> steps) {
        subscription = steps.subscribe(this);
    }

    @Override
    public void onNotify(String step) {
        hall.shootDart();
        // It leaves while the subject is still going down its list.
        subscription.close();
    }
}
