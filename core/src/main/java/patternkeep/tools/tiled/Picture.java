package patternkeep.tools.tiled;

import patternkeep.tools.text.Place;

/**
 * A tile's rectangle in its image, in pixels from the top left. The image has not been opened: it may be missing, or
 * smaller than the tileset says.
 *
 * @param place where the tileset names the image
 */
public record Picture(MapFile file, Place place, int x, int y, int width, int height) {}
