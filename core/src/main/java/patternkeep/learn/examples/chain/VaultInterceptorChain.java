package patternkeep.learn.examples.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Passes each visitor through the interceptors to the chest, and back. */
final class VaultInterceptorChain {
    private final VaultDoorInterceptor door;
    private final SignInInterceptor clerk;
    private final WagePayingHandler chest;
    private final List<VaultInterceptor> links = new ArrayList<>();

    VaultInterceptorChain(Consumer<String> log, List<String> order) {
        door = new VaultDoorInterceptor(log);
        clerk = new SignInInterceptor(log);
        chest = new WagePayingHandler(log);
        for (String name : order) {
            links.add(
                    switch (name) {
                        case "door" -> door;
                        case "clerk" -> clerk;
                        case "guard" -> new VaultGuardInterceptor(log);
                        default -> throw new IllegalArgumentException("an interceptor is a door, a clerk or a guard");
                    });
        }
    }

    int visit(String visitor) {
        return proceed(visitor, 0);
    }

    private int proceed(String visitor, int index) {
        if (index == links.size()) {
            return chest.pay(visitor);
        }
        return links.get(index).intercept(visitor, () -> proceed(visitor, index + 1));
    }

    int openings() {
        return door.openings();
    }

    int entries() {
        return clerk.entries();
    }
}
