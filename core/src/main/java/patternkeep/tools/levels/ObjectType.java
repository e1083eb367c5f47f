package patternkeep.tools.levels;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Named;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.world.Ware;

/** The types that a map's objects may have, beside the enemies and items that the rules list. */
enum ObjectType implements Named {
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

    /** With the enemies and the items. */
    static Named[] all() {
        List<Named> all = new ArrayList<>(List.of(Kind.values()));
        all.remove(Kind.PLAYER);
        all.addAll(Ware.ALL);
        all.addAll(List.of(values()));
        return all.toArray(Named[]::new);
    }
}
