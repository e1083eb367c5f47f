package patternkeep.view.scene.scenery;

import patternkeep.level.tiled.TileLayer;

/** Where a tile layer comes in the drawing order. */
public enum TileLayerDepth {
    BEHIND,
    /** Hides a secret area, and is lit like a wall. Things in the area are skipped, not painted over. */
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
