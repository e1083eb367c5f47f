package patternkeep.level;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.world.ItemType;

/** The types that a map object may have, apart from the enemies and items that the rules list. */
enum MapObjectType implements HasTextId {
    START,
    GATE,
    LIFT,
    BLADE,
    VENT,
    JAM,
    FLICKER,
    EERIE,
    SIGN,
    SHADE,
    TORCH,
    GLOW;

    static HasTextId[] withEnemiesAndItems() {
        List<HasTextId> all = new ArrayList<>(List.of(CreatureKind.values()));
        all.remove(CreatureKind.PLAYER);
        // A weapon from outside the game must not take the name of one of these.
        ItemType.all().stream()
                .filter(item -> HasTextId.find(values(), item.id()).isEmpty())
                .forEach(all::add);
        all.addAll(List.of(values()));
        return all.toArray(HasTextId[]::new);
    }
}
