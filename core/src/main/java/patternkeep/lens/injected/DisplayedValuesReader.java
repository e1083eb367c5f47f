package patternkeep.lens.injected;

import java.util.stream.Stream;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.Stat;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.weapons.FireSlot;

/** Calls the methods of a creature's participants that only a screen calls, so that the lens can trace a failure there. */
final class DisplayedValuesReader {
    private DisplayedValuesReader() {}

    static void read(Creature creature) {
        for (WornShield worn : creature.chain().shields()) {
            worn.shield().label();
            worn.shield().look();
        }
        for (Stat stat : Stat.values()) {
            creature.stats().effectiveModifiers(stat).forEach(Modifier::label);
        }
        creature.fighter().stance().name();
        creature.fighter().stance().animation(creature.fighter().locomotion());
        for (FireSlot slot : FireSlot.values()) {
            creature.arsenal().modeIn(slot).name();
            creature.arsenal().modeIn(slot).isLocked();
        }
        if (creature.kind() == CreatureKind.PLAYER) {
            // The upgrade screen fires each mode, to measure it.
            Stream.of(Boon.values()).forEach(creature.progress()::preview);
        }
    }
}
