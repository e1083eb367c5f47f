package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.view.art.Ink;

/** The colour and the emblem of a kind of shield, the same on its ring and in every label. */
public record ShieldLook(Color colour, String emblem) {
    public static ShieldLook of(Shield shield) {
        ShieldKind kind = shield.design().kind();
        Color colour = switch (kind) {
            case PERCENT -> Ink.ICE;
            case FLAT -> Ink.AMBER;
            case MIRROR -> Ink.MAGIC;
            case GLASS -> Ink.MOSS;
        };
        return new ShieldLook(colour, "mini-" + kind.id());
    }
}
