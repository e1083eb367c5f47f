package patternkeep.school.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Subject;

/** A room with one dart trap, which hears your steps. */
@Role(pattern = OBSERVER, as = "client")
record Crypt(Subject<String> steps, Hall hall) {
    void visit() {
        // The handle that would end the subscription is thrown away.
        steps.subscribe(new Trap("dart", hall::shootDart));
        cross();
    }

    // The handle is never read: it is there to be closed.
    @SuppressWarnings("try")
    void visitAndClose() {
        Trap dart = new Trap("dart", hall::shootDart);
        try (Subscription unused = steps.subscribe(dart)) {
            cross();
        }
    }

    private void cross() {
        hall.stride();
        steps.announce("step");
        hall.pause();
    }
}
