package patternkeep.learn.examples.observer;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Subject;

/** An observer written as a method reference. */
final class LambdaObserver {
    private LambdaObserver() {}

    static List<String> hearOneOfTwo() {
        Subject<String> bell = new Subject<>();
        List<String> heard = new ArrayList<>();
        Subscription handle = bell.subscribe(heard::add);
        bell.announce("dusk");
        handle.close();
        bell.announce("midnight");
        return heard;
    }
}
