package patternkeep.assets.scenery;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/**
 * The grid of tiles in a tileset's image. Maps store a tile's position in it, so tiles are never moved automatically.
 */
final class TilesetImageGrid {
    static final int TILE_PIXELS = 16;
    static final int COLUMNS = 32;
    static final String DECOR = "";

    private final SortedMap<Integer, Tile> tiles = new TreeMap<>();

    private record Tile(PixelCanvas picture, String type, AssetSourceLine origin) {}

    /**
     * Cuts a drawing into tiles at the line's column and row, and returns their ids row by row. A drawing that does
     * not fill its tiles stands at the bottom, in the middle.
     */
    List<Integer> place(PixelCanvas drawing, String type, AssetSourceLine line) {
        int firstColumn = line.integer(2);
        int firstRow = line.integer(3);
        int across = (drawing.width() + TILE_PIXELS - 1) / TILE_PIXELS;
        int down = (drawing.height() + TILE_PIXELS - 1) / TILE_PIXELS;
        if (firstColumn < 0 || firstRow < 0 || firstColumn > COLUMNS - across) {
            throw line.error("this falls outside the sheet, which has " + COLUMNS + " columns");
        }
        int left = (across * TILE_PIXELS - drawing.width()) / 2;
        int top = down * TILE_PIXELS - drawing.height();
        List<Integer> ids = new ArrayList<>();
        for (int row = 0; row < down; row++) {
            for (int column = 0; column < across; column++) {
                PixelCanvas picture = new PixelCanvas(TILE_PIXELS, TILE_PIXELS);
                picture.stamp(drawing, left - column * TILE_PIXELS, top - row * TILE_PIXELS);
                int id = (firstRow + row) * COLUMNS + firstColumn + column;
                putOrFail(id, new Tile(picture, type, line));
                ids.add(id);
            }
        }
        return ids;
    }

    int rows() {
        return tiles.isEmpty() ? 1 : tiles.lastKey() / COLUMNS + 1;
    }

    String typeOf(int id) {
        Tile tile = tiles.get(id);
        return tile == null ? DECOR : tile.type();
    }

    PixelCanvas picture() {
        PixelCanvas sheet = new PixelCanvas(COLUMNS * TILE_PIXELS, rows() * TILE_PIXELS);
        tiles.forEach(
                (id, tile) -> sheet.stamp(tile.picture(), id % COLUMNS * TILE_PIXELS, id / COLUMNS * TILE_PIXELS));
        return sheet;
    }

    private void putOrFail(int id, Tile tile) {
        Tile earlier = tiles.putIfAbsent(id, tile);
        if (earlier != null) {
            AssetSourceLine other = earlier.origin();
            throw tile.origin().error("this overlaps '" + other.word(1) + "' from line " + other.number());
        }
    }
}
