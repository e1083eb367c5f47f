package patternkeep.view.scene.scenery;

import patternkeep.level.tiled.TileLayer;

/** Where a tile layer is drawn. */
public enum TileLayerDepth {
    BEHIND,
    /** Lit like the walls that it passes for. What stands behind it is left out instead of painted over. */
    VEIL,
    FRONT;

    static TileLayerDepth of(TileLayer layer) {
        if (isSet(layer, "veil")) {
            return VEIL;
        }
        return isSet(layer, "front") ? FRONT : BEHIND;
    }

    private static boolean isSet(TileLayer layer, String property) {
        return layer.properties()
                .get(property)
                .filter(it -> it.value().equalsIgnoreCase("true"))
                .isPresent();
    }
}
