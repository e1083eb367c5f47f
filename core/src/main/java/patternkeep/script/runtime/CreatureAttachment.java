package patternkeep.script.runtime;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.stats.StatBroker;
import patternkeep.rules.world.World;

/**
 * A shield, a modifier or an observer, by the ids that a snapshot keeps.
 *
 * @param description its kind in a word, such as {@code 30%}, {@code double-attack} or {@code light}
 */
public record CreatureAttachment(Type type, int id, int bearer, String description) {
    /** The three things that a creature can be given and relieved of. */
    public enum Type implements HasTextId {
        SHIELD,
        MODIFIER,
        OBSERVER
    }

    /** What any statement can call it, such as {@code modifier9}. */
    public String defaultName() {
        return type.id() + id;
    }

    /** Shields as a hit meets them, observers as they hear, and modifiers as they answer. */
    public static List<CreatureAttachment> allIn(World world) {
        List<CreatureAttachment> all = new ArrayList<>();
        for (Creature creature : world.roster().all()) {
            for (Shield shield : creature.chain().shields()) {
                all.add(new CreatureAttachment(Type.SHIELD, shield.id(), creature.id(), shield.label()));
            }
            creature.movementObservers()
                    .hauntings()
                    .forEach((id, haunting) ->
                            all.add(new CreatureAttachment(Type.OBSERVER, id, creature.id(), haunting.id())));
        }
        for (StatBroker.Entry entry : world.broker().entries()) {
            all.add(new CreatureAttachment(
                    Type.MODIFIER,
                    entry.id(),
                    entry.creature(),
                    entry.modifier().name()));
        }
        return all;
    }
}
