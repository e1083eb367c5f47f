package patternkeep.view.art;

import com.badlogic.gdx.graphics.Color;

/** The colours of the game's palette that code draws with. */
public final class Colours {
    public static final Color NIGHT = Color.valueOf("0d0a1a");
    public static final Color DUSK = Color.valueOf("1a1530");
    public static final Color SHADOW = Color.valueOf("282246");
    public static final Color SLATE = Color.valueOf("3a335e");
    public static final Color STONE = Color.valueOf("6f6a96");
    public static final Color MIST = Color.valueOf("c4c6dc");
    public static final Color CHALK = Color.valueOf("f4f3ff");
    public static final Color AMBER = Color.valueOf("f0a349");
    public static final Color GOLD = Color.valueOf("ffd873");
    public static final Color BLOOD = Color.valueOf("f0565a");
    public static final Color MOSS = Color.valueOf("a3d65c");
    public static final Color SKY = Color.valueOf("3fb0e0");
    public static final Color ICE = Color.valueOf("9cf0f5");
    public static final Color MAGIC = Color.valueOf("d883f0");

    private Colours() {}

    public static Color withOpacity(Color colour, float opacity) {
        return new Color(colour.r, colour.g, colour.b, opacity);
    }
}
