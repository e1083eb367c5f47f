package patternkeep.view.scene.creatures;

import com.badlogic.gdx.graphics.Color;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.view.art.Colours;

/** The colour and icon of a kind of shield. Its ring and every label use them. */
public record ShieldAppearance(Color colour, String icon) {
    private static final Map<ShieldKind, ShieldAppearance> BY_KIND = new EnumMap<>(ShieldKind.class);

    static {
        for (ShieldKind kind : ShieldKind.values()) {
            BY_KIND.put(kind, new ShieldAppearance(colourOf(kind.look()), "mini-" + kind.id()));
        }
    }

    public static ShieldAppearance of(Shield shield) {
        return Objects.requireNonNull(BY_KIND.get(shield.kind()));
    }

    private static Color colourOf(ShieldKind look) {
        return switch (look) {
            case FLAT -> Colours.AMBER;
            case MIRROR -> Colours.MAGIC;
            case GLASS -> Colours.MOSS;
            default -> Colours.ICE;
        };
    }
}
