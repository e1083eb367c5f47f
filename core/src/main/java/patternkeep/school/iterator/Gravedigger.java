package patternkeep.school.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Takes the dead off a list while walking it, first behind the iterator's back and then through it. */
@Role(pattern = ITERATOR, as = "client")
@SuppressWarnings("ModifyCollectionInEnhancedForLoop") // The lesson's bug. Up here, it spoils no page.
final class Gravedigger {
    void buryCarelessly(List<Creature> band) {
        for (Creature goblin : band) {
            if (!goblin.alive()) {
                band.remove(goblin);
            }
        }
    }

    void bury(List<Creature> band) {
        Iterator<Creature> walk = band.iterator();
        while (walk.hasNext()) {
            Creature goblin = walk.next();
            if (!goblin.alive()) {
                walk.remove();
            }
        }
    }
}
