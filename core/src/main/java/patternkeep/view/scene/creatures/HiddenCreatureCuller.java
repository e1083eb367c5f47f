package patternkeep.view.scene.creatures;

import com.badlogic.gdx.utils.LongMap;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;

/** Finds creatures that others hide in a large crowd, so that they need not be drawn. Check from front to back. */
final class HiddenCreatureCuller {
    /** The first creatures are drawn even if they overlap. No level has this many in view. */
    static final int ALWAYS_DRAWN = 100;

    /** A quarter of a goblin's sprite. A creature this close behind another is almost hidden. */
    private static final double SPOT_WIDTH_TILES = 0.5;

    private final LongMap<Body> frontmost = new LongMap<>();
    private int bodiesChecked;

    void clear() {
        frontmost.clear();
        bodiesChecked = 0;
    }

    boolean isHidden(Body body) {
        long spot = ((long) Terrain.cell(body.y()) << Integer.SIZE) + Terrain.cell(body.x() / SPOT_WIDTH_TILES);
        boolean taken = frontmost.containsKey(spot);
        if (!taken) {
            frontmost.put(spot, body);
        }
        return ++bodiesChecked > ALWAYS_DRAWN && taken;
    }
}
