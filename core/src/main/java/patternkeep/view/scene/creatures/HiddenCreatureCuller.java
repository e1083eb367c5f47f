package patternkeep.view.scene.creatures;

import com.badlogic.gdx.utils.LongMap;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;

/** Tells who is lost behind others in a horde, and so need not be drawn. Ask from the front to the back. */
final class HiddenCreatureCuller {
    /** More than any level has near the picture. So many are drawn however they stand. */
    static final int ALWAYS_DRAWN = 100;

    /** A quarter of a goblin's picture: one who stands this close behind another shows little but an ear. */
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
