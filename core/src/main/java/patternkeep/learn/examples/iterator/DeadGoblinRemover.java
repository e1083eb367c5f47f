package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Removes dead goblins from a list during a loop, in a wrong way and in a right way. */
@Role(pattern = ITERATOR, as = "client")
@SuppressWarnings("ModifyCollectionInEnhancedForLoop") // The lesson shows this bug on purpose.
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
