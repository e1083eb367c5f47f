package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import java.util.Arrays;
import java.util.List;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.view.art.Ink;

/** The colour and the emblem of a kind of shield, the same on its ring and in every label. */
public record ShieldLook(Color colour, String emblem) {
    private static final List<ShieldLook> BY_KIND = Arrays.stream(ShieldKind.values())
            .map(kind -> new ShieldLook(colourOf(kind.look()), "mini-" + kind.id()))
            .toList();

    public static ShieldLook of(Shield shield) {
        return BY_KIND.get(shield.kind().ordinal());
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
