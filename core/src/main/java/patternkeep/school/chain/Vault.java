package patternkeep.school.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Leads each visitor through the interceptors to the chest, and back. */
final class Vault {
    private final Door door;
    private final Clerk clerk;
    private final Chest chest;
    private final List<Interceptor> links = new ArrayList<>();

    Vault(Consumer<String> log, List<String> order) {
        door = new Door(log);
        clerk = new Clerk(log);
        chest = new Chest(log);
        for (String name : order) {
            links.add(
                    switch (name) {
                        case "door" -> door;
                        case "clerk" -> clerk;
                        case "guard" -> new Guard(log);
                        default -> throw new IllegalArgumentException("a link is a door, a clerk or a guard");
                    });
        }
    }

    int visit(String visitor) {
        return proceed(visitor, 0);
    }

    private int proceed(String visitor, int place) {
        if (place == links.size()) {
            return chest.pay(visitor);
        }
        return links.get(place).intercept(visitor, () -> proceed(visitor, place + 1));
    }

    int openings() {
        return door.openings();
    }

    int entries() {
        return clerk.entries();
    }
}
