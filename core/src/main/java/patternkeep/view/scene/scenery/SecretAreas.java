package patternkeep.view.scene.scenery;

import com.badlogic.gdx.math.GridPoint2;
import java.util.HashSet;
import java.util.Set;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.TileLayer;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.physics.Body;

/** The secret areas of a map. Tile layers with the property {@code veil} cover them. */
public final class SecretAreas {
    private final SecretAreaCover[] covers;

    SecretAreas(TiledMap map) {
        Set<GridPoint2> cells = new HashSet<>();
        for (TileLayer layer : map.layers()) {
            boolean veil = layer.visible() && TileLayerDepth.of(layer) == TileLayerDepth.VEIL;
            for (int cell = 0; veil && cell < map.width() * map.height(); cell++) {
                if (GlobalTileIds.withoutFlips(layer.gid(cell % map.width(), cell / map.width())) != 0) {
                    cells.add(new GridPoint2(cell % map.width(), map.height() - 1 - cell / map.width()));
                }
            }
        }
        covers = SecretAreaCover.groupsOf(cells).toArray(SecretAreaCover[]::new);
    }

    public void tick(Body player) {
        for (SecretAreaCover veil : covers) {
            veil.tick(player);
        }
    }

    public void skipFade(Body player) {
        for (SecretAreaCover veil : covers) {
            veil.skipFade(player);
        }
    }

    /** From 0, where nothing covers the position, to 1. */
    float opacityAt(double x, double y) {
        for (SecretAreaCover veil : covers) {
            if (veil.covers(x, y)) {
                return veil.opacity();
            }
        }
        return 0;
    }

    public boolean hides(double x, double y) {
        return opacityAt(x, y) > 0.6f;
    }
}
