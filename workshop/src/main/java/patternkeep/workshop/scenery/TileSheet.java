package patternkeep.workshop.scenery;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.SourceLine;

/** The grid of tiles. Maps store a tile's place in it, so nothing is ever packed or moved automatically. */
final class TileSheet {
    static final int TILE = 16;
    static final int COLUMNS = 32;
    static final String DECOR = "";

    private final SortedMap<Integer, Tile> tiles = new TreeMap<>();

    private record Tile(Canvas picture, String type, SourceLine origin) {}

    /**
     * Cuts a drawing into tiles at the line's column and row, and returns their ids row by row. A drawing that does
     * not fill its tiles stands at the bottom, in the middle.
     */
    List<Integer> place(Canvas drawing, String type, SourceLine line) {
        int firstColumn = line.integer(2);
        int firstRow = line.integer(3);
        int across = (drawing.width() + TILE - 1) / TILE;
        int down = (drawing.height() + TILE - 1) / TILE;
        if (firstColumn < 0 || firstRow < 0 || firstColumn > COLUMNS - across) {
            throw line.fault("this falls outside the sheet, which has " + COLUMNS + " columns");
        }
        int left = (across * TILE - drawing.width()) / 2;
        int top = down * TILE - drawing.height();
        List<Integer> ids = new ArrayList<>();
        for (int row = 0; row < down; row++) {
            for (int column = 0; column < across; column++) {
                Canvas picture = new Canvas(TILE, TILE);
                picture.stamp(drawing, left - column * TILE, top - row * TILE);
                int id = (firstRow + row) * COLUMNS + firstColumn + column;
                claim(id, new Tile(picture, type, line));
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

    Canvas picture() {
        Canvas sheet = new Canvas(COLUMNS * TILE, rows() * TILE);
        tiles.forEach((id, tile) -> sheet.stamp(tile.picture(), id % COLUMNS * TILE, id / COLUMNS * TILE));
        return sheet;
    }

    private void claim(int id, Tile tile) {
        Tile earlier = tiles.putIfAbsent(id, tile);
        if (earlier != null) {
            SourceLine other = earlier.origin();
            throw tile.origin().fault("this overlaps '" + other.word(1) + "' from line " + other.number());
        }
    }
}
