package patternkeep.workshop.scenery;

import java.util.List;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.SourceLine;

/** Makes a tile for any set of exposed sides by laying edge drawings over a fill. */
final class Terrain implements TileFamily {
    static final int TOP = 1;
    static final int RIGHT = 2;
    static final int BOTTOM = 4;
    static final int LEFT = 8;

    /** A dot in an edge lets the fill show, so cutting the fill away takes a colour that no terrain uses. */
    private static final char CUT = 'y';

    private final Sketchbook book;
    private final SourceLine line;

    Terrain(Sketchbook book, SourceLine line) {
        this.book = book;
        this.line = line;
    }

    @Override
    public Canvas tile(int exposed, int variant) {
        Canvas tile = new Canvas(TileSheet.TILE, TileSheet.TILE);
        tile.stamp(part("fill", variant), 0, 0);
        lay(tile, part("side", variant), LEFT, exposed);
        lay(tile, part("side", variant + 1), RIGHT, exposed);
        lay(tile, part("bottom", variant), BOTTOM, exposed);
        lay(tile, part("top", variant), TOP, exposed);
        for (int side : List.of(LEFT, RIGHT)) {
            lay(tile, part("heel", variant), BOTTOM | side, exposed);
            lay(tile, part("shoulder", variant), TOP | side, exposed);
        }
        new Brush(tile, false).cover(Ink.plain(Canvas.CLEAR), (x, y) -> tile.get(x, y) == CUT);
        return tile;
    }

    /** Lays an edge against its sides, if all of them are exposed. Edges are drawn for the left. */
    private static void lay(Canvas tile, Canvas edge, int sides, int exposed) {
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

    private Canvas part(String part, int variant) {
        return book.variant(line.word(1) + "-" + part, variant, line);
    }
}
