package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Subject;

/** A room with one dart trap, which hears your steps. */
@Role(pattern = OBSERVER, as = "client")
record ListenerLeakDemo(Subject<String> steps, TrapCorridor hall) {
    void visit() {
        // The handle that would end the subscription is thrown away.
        steps.subscribe(new TrapObserver("dart", hall::shootDart));
        cross();
    }

    // The handle is never read: it is there to be closed.
    @SuppressWarnings("try")
    void visitAndClose() {
        TrapObserver dart = new TrapObserver("dart", hall::shootDart);
        try (Subscription unused = steps.subscribe(dart)) {
            cross();
        }
    }

    private void cross() {
        hall.walkOneTile();
        steps.announce("step");
        hall.pause();
    }
}
