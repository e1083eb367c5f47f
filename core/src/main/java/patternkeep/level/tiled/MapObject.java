package patternkeep.level.tiled;

import patternkeep.io.FilePosition;

/**
 * An object on an object layer. Any shape is reduced to its bounding box, in pixels from the map's top left.
 *
 * @param type its own, else its template's, else its tile's, else empty
 * @param gid the global tile id with its flips; 0 unless this is a tile object
 * @param visible false if the object, its layer or a group around it is hidden
 * @param properties its own, which override its template's, which override its tile's
 */
public record MapObject(
        FilePosition position,
        String name,
        String type,
        double left,
        double top,
        double width,
        double height,
        int gid,
        boolean visible,
        CustomProperties properties) {
    public MapObject shifted(double right, double down) {
        return new MapObject(position, name, type, left + right, top + down, width, height, gid, visible, properties);
    }
}
