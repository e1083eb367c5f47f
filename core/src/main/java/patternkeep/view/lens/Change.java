package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.weapons.Slot;
import patternkeep.tools.console.Attachment;
import patternkeep.tools.lens.Anatomy;

/** A what-if that a learner can point at, and the console statement that it stands for. */
record Change(String title, String statement) {
    static List<Change> ofShield(Anatomy anatomy, Anatomy.Piece shield) {
        if (shield.id().isEmpty()) {
            return List.of();
        }
        int place = anatomy.chain().indexOf(shield) + 1;
        long shields =
                anatomy.chain().stream().filter(link -> link.id().isPresent()).count();
        String handle = Attachment.Sort.SHIELD.id() + shield.id().getAsInt();
        List<Change> changes = new ArrayList<>(removal("Remove", Attachment.Sort.SHIELD, shield));
        if (place > 1) {
            changes.add(new Change("Move up", "reorder " + handle + " " + (place - 1)));
        }
        if (place < shields) {
            changes.add(new Change("Move down", "reorder " + handle + " " + (place + 1)));
        }
        return changes;
    }

    static List<Change> removal(String title, Attachment.Sort sort, Anatomy.Piece piece) {
        return piece.id().stream()
                .mapToObj(id -> new Change(title, "remove " + sort.id() + id))
                .toList();
    }

    /** Only the player's slots can be assigned. */
    static List<Change> ofSlot(Creature creature, Slot slot) {
        return creature.arsenal().held().filter(held -> creature.kind() == Kind.PLAYER).stream()
                .flatMap(held -> held.weapon().modeNames().stream()
                        .filter(mode -> !mode.equals(held.modeIn(slot).name())))
                .map(mode -> new Change("Use " + mode, "assign " + slot.id() + " " + mode))
                .toList();
    }
}
