package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Named;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.stats.Broker;
import patternkeep.rules.world.World;

/**
 * A shield, a modifier or an observer, by the ids that a snapshot keeps.
 *
 * @param what its kind in a word, such as {@code 30%}, {@code double-attack} or {@code light}
 */
public record Attachment(Sort sort, int id, int bearer, String what) {
    /** The three things that a creature can be given and relieved of. */
    public enum Sort implements Named {
        SHIELD,
        MODIFIER,
        OBSERVER
    }

    /** What any statement can call it, such as {@code modifier9}. */
    public String handle() {
        return sort.id() + id;
    }

    /** Shields as a hit meets them, observers as they hear, and modifiers as they answer. */
    public static List<Attachment> allIn(World world) {
        List<Attachment> all = new ArrayList<>();
        for (Creature creature : world.roster().all()) {
            for (Shield shield : creature.chain().shields()) {
                all.add(new Attachment(Sort.SHIELD, shield.id(), creature.id(), shield.label()));
            }
            creature.watchers()
                    .hauntings()
                    .forEach(
                            (id, haunting) -> all.add(new Attachment(Sort.OBSERVER, id, creature.id(), haunting.id())));
        }
        for (Broker.Entry entry : world.broker().entries()) {
            all.add(new Attachment(
                    Sort.MODIFIER,
                    entry.id(),
                    entry.creature(),
                    entry.modifier().name()));
        }
        return all;
    }
}
