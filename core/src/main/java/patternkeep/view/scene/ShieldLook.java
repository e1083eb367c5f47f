package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.view.art.Ink;

/** The colour and the emblem of a kind of shield, the same on its ring and in every label. */
public record ShieldLook(Color colour, String emblem) {
    private static final Map<ShieldKind, ShieldLook> BY_KIND = new EnumMap<>(ShieldKind.class);

    static {
        for (ShieldKind kind : ShieldKind.values()) {
            BY_KIND.put(kind, new ShieldLook(colourOf(kind.look()), "mini-" + kind.id()));
        }
    }

    public static ShieldLook of(Shield shield) {
        return Objects.requireNonNull(BY_KIND.get(shield.kind()));
    }

    private static Color colourOf(ShieldKind look) {
        return switch (look) {
            case FLAT -> Ink.AMBER;
            case MIRROR -> Ink.MAGIC;
            case GLASS -> Ink.MOSS;
            default -> Ink.ICE;
        };
    }
}
