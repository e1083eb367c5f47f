package patternkeep.script.runtime;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.stats.StatBroker;
import patternkeep.rules.world.World;

/**
 * A shield, a modifier or an observer on a creature. It holds only ids, so it stays valid in a restored world.
 *
 * @param bearer the id of the creature
 * @param description its kind in a word, such as {@code 30%}, {@code double-attack} or {@code light}
 */
public record CreatureAttachment(Type type, int id, int bearer, String description) {
    /** The three things that can be added to a creature and removed again. */
    public enum Type implements HasTextId {
        SHIELD,
        MODIFIER,
        OBSERVER
    }

    /** The name that it has without a label, such as {@code modifier9}. */
    public String defaultName() {
        return type.id() + id;
    }

    /** Shields, observers and modifiers are each listed in the order in which they are called. */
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
