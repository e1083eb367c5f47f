package patternkeep.level.tiled;

import patternkeep.io.FilePosition;
import patternkeep.level.files.MapFile;

/**
 * A tile's rectangle in its image, in pixels from the top left. The image has not been opened: it may be missing, or
 * smaller than the tileset says.
 *
 * @param position where the tileset names the image
 */
public record TileImageRegion(MapFile file, FilePosition position, int x, int y, int width, int height) {}
