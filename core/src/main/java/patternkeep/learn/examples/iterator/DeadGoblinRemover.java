package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Takes the dead off a list while walking it, first behind the iterator's back and then through it. */
@Role(pattern = ITERATOR, as = "client")
@SuppressWarnings("ModifyCollectionInEnhancedForLoop") // The lesson's bug. Up here, it spoils no page.
final class DeadGoblinRemover {
    void removeInForEach(List<Creature> band) {
        for (Creature goblin : band) {
            if (!goblin.alive()) {
                band.remove(goblin);
            }
        }
    }

    void removeWithIterator(List<Creature> band) {
        Iterator<Creature> iterator = band.iterator();
        while (iterator.hasNext()) {
            Creature goblin = iterator.next();
            if (!goblin.alive()) {
                iterator.remove();
            }
        }
    }
}
