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
    public static List<LensWhatIfOption> ofShield(CreaturePatternObjects objects, PatternObject shield) {
        if (shield.id().isEmpty()) {
            return List.of();
        }
        int place = objects.chain().indexOf(shield) + 1;
        long shields =
                objects.chain().stream().filter(link -> link.id().isPresent()).count();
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
