package patternkeep.view.lens.model;

import java.util.ArrayList;
import java.util.List;
import patternkeep.lens.CreaturePatternObjects;
import patternkeep.lens.CreaturePatternObjects.PatternObject;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.script.runtime.CreatureAttachment;

/** A change that the what-if screen offers as a button, and the console statement that it runs. */
public record LensWhatIfOption(String title, String statement) {
    /** For any link of the chain. The first {@code shields} links are shields, and wrappers come after them. */
    public static List<LensWhatIfOption> ofLink(CreaturePatternObjects objects, PatternObject shield, int shields) {
        int place = objects.chain().indexOf(shield) + 1;
        if (place > shields) {
            return removal("Remove", CreatureAttachment.Type.WRAPPER, shield);
        }
        String handle = CreatureAttachment.Type.SHIELD.id() + shield.id().getAsInt();
        List<LensWhatIfOption> changes = new ArrayList<>(removal("Remove", CreatureAttachment.Type.SHIELD, shield));
        if (place > 1) {
            changes.add(new LensWhatIfOption("Move up", "reorder " + handle + " " + (place - 1)));
        }
        if (place < shields) {
            changes.add(new LensWhatIfOption("Move down", "reorder " + handle + " " + (place + 1)));
        }
        return changes;
    }

    public static List<LensWhatIfOption> removal(String title, CreatureAttachment.Type type, PatternObject object) {
        return object.id().stream()
                .mapToObj(id -> new LensWhatIfOption(title, "remove " + type.id() + id))
                .toList();
    }

    /** Only the player's slots can be assigned. */
    public static List<LensWhatIfOption> ofSlot(Creature creature, FireSlot slot) {
        return creature.arsenal().held().filter(held -> creature.kind() == CreatureKind.PLAYER).stream()
                .flatMap(held -> held.weapon().modeNames().stream()
                        .filter(mode -> !mode.equals(held.modeIn(slot).name())))
                .map(mode -> new LensWhatIfOption("Use " + mode, "assign " + slot.id() + " " + mode))
                .toList();
    }
}
