package patternkeep.assets.scenery;

import java.util.List;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/** Makes a terrain tile for any set of exposed sides, by drawing edges over a fill. */
final class TerrainTileGenerator implements TileGenerator {
    static final int TOP = 1;
    static final int RIGHT = 2;
    static final int BOTTOM = 4;
    static final int LEFT = 8;

    /** In an edge drawing, this colour erases the fill. A dot cannot do that, because it lets the fill show. */
    private static final char ERASE_COLOUR = 'y';

    private final SceneryToolPictureLibrary library;
    private final AssetSourceLine line;

    TerrainTileGenerator(SceneryToolPictureLibrary library, AssetSourceLine line) {
        this.library = library;
        this.line = line;
    }

    @Override
    public PixelCanvas tile(int exposed, int variant) {
        PixelCanvas tile = new PixelCanvas(TilesetImageGrid.TILE_PIXELS, TilesetImageGrid.TILE_PIXELS);
        tile.stamp(part("fill", variant), 0, 0);
        drawEdge(tile, part("side", variant), LEFT, exposed);
        drawEdge(tile, part("side", variant + 1), RIGHT, exposed);
        drawEdge(tile, part("bottom", variant), BOTTOM, exposed);
        drawEdge(tile, part("top", variant), TOP, exposed);
        for (int side : List.of(LEFT, RIGHT)) {
            drawEdge(tile, part("heel", variant), BOTTOM | side, exposed);
            drawEdge(tile, part("shoulder", variant), TOP | side, exposed);
        }
        new CanvasBrush(tile, false)
                .fillRegion(PaintSource.solid(PixelCanvas.CLEAR), (x, y) -> tile.get(x, y) == ERASE_COLOUR);
        return tile;
    }

    /** Draws an edge if all its sides are exposed. The drawing is for the left side, and is mirrored for the right. */
    private static void drawEdge(PixelCanvas tile, PixelCanvas edge, int sides, int exposed) {
        if ((exposed & sides) != sides) {
            return;
        }
        int top = (sides & BOTTOM) == 0 ? 0 : tile.height() - edge.height();
        if ((sides & RIGHT) == 0) {
            tile.stamp(edge, 0, top);
        } else {
            tile.stamp(edge.mirrored(), tile.width() - edge.width(), top);
        }
    }

    private PixelCanvas part(String part, int variant) {
        return library.variant(line.word(1) + "-" + part, variant, line);
    }
}
