package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Subject;

/** The lesson's cellar: each visit subscribes a dart trap to your steps. */
@Role(pattern = OBSERVER, as = "client")
record ListenerLeakDemo(Subject<String> steps, TrapDemoActions corridor) {
    void visit() {
        // The leak: the subscription is never closed.
        steps.subscribe(new TrapObserver("dart", corridor::shootDart));
        cross();
    }

    // The subscription is never read. It exists only to be closed.
    @SuppressWarnings("try")
    void visitAndClose() {
        TrapObserver dart = new TrapObserver("dart", corridor::shootDart);
        try (Subscription unused = steps.subscribe(dart)) {
            cross();
        }
    }

    private void cross() {
        corridor.walkOneTile();
        steps.announce("step");
        corridor.pause();
    }
}
