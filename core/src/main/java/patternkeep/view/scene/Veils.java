package patternkeep.view.scene;

import com.badlogic.gdx.math.GridPoint2;
import java.util.HashSet;
import java.util.Set;
import patternkeep.rules.physics.Body;
import patternkeep.tools.tiled.Flips;
import patternkeep.tools.tiled.TileLayer;
import patternkeep.tools.tiled.TiledMap;

/** The secrets of a map: the patches of its layers that have the property {@code veil}. */
final class Veils {
    private final Veil[] veils;

    Veils(TiledMap map) {
        Set<GridPoint2> cells = new HashSet<>();
        for (TileLayer layer : map.layers()) {
            boolean veil = layer.visible() && Depth.of(layer) == Depth.VEIL;
            for (int cell = 0; veil && cell < map.width() * map.height(); cell++) {
                if (Flips.id(layer.gid(cell % map.width(), cell / map.width())) != 0) {
                    cells.add(new GridPoint2(cell % map.width(), map.height() - 1 - cell / map.width()));
                }
            }
        }
        veils = Veil.patchesOf(cells).toArray(Veil[]::new);
    }

    void tick(Body player) {
        for (Veil veil : veils) {
            veil.tick(player);
        }
    }

    void cutTo(Body player) {
        for (Veil veil : veils) {
            veil.cutTo(player);
        }
    }

    /** How well a place is hidden, from 0 to 1. */
    float cover(double x, double y) {
        for (Veil veil : veils) {
            if (veil.covers(x, y)) {
                return veil.opacity();
            }
        }
        return 0;
    }

    boolean hides(double x, double y) {
        return cover(x, y) > 0.6f;
    }
}
