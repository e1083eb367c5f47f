package patternkeep.learn.examples.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;

/** Passes messages between goblins. Only this class knows who is in the group. */
@Role(pattern = MEDIATOR, as = "mediator")
final class HornMediator {
    private final List<RaiderColleague> band = new ArrayList<>();

    void join(RaiderColleague raider) {
        band.add(raider);
    }

    void broadcast(String sender, String words) {
        for (RaiderColleague raider : band) {
            if (!raider.name().equals(sender)) {
                raider.hear(sender, words);
            }
        }
    }

    void whisper(String sender, String receiver, String words) {
        for (RaiderColleague raider : band) {
            if (raider.name().equals(receiver)) {
                raider.hear(sender, words);
            }
        }
    }
}
