package patternkeep.view.scene.creatures;

import com.badlogic.gdx.graphics.Color;
import java.util.Map;
import patternkeep.rules.damage.Shield;
import patternkeep.view.art.Colours;

/** The colour and icon of a shield, chosen by its {@link Shield#look()}. Its ring and every label use them. */
public record ShieldAppearance(Color colour, String icon) {
    private static final ShieldAppearance PERCENT = new ShieldAppearance(Colours.ICE, "mini-percent");
    private static final Map<String, ShieldAppearance> BY_LOOK = Map.of(
            "flat", new ShieldAppearance(Colours.AMBER, "mini-flat"),
            "mirror", new ShieldAppearance(Colours.MAGIC, "mini-mirror"),
            "glass", new ShieldAppearance(Colours.MOSS, "mini-glass"));

    public static ShieldAppearance of(Shield shield) {
        return BY_LOOK.getOrDefault(shield.look(), PERCENT);
    }
}
