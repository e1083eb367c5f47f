package patternkeep.learn.examples.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Passes each visitor through the interceptors to the chest, and back. */
final class VaultInterceptorChain {
    private final VaultDoor door;
    private final SignInClerk clerk;
    private final WageChest chest;
    private final List<VaultInterceptor> links = new ArrayList<>();

    VaultInterceptorChain(Consumer<String> log, List<String> order) {
        door = new VaultDoor(log);
        clerk = new SignInClerk(log);
        chest = new WageChest(log);
        for (String name : order) {
            links.add(
                    switch (name) {
                        case "door" -> door;
                        case "clerk" -> clerk;
                        case "guard" -> new VaultGuard(log);
                        default -> throw new IllegalArgumentException("a link is a door, a clerk or a guard");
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
