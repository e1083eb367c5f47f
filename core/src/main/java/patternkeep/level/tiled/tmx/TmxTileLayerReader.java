package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import patternkeep.level.tiled.CellRectangle;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.MapLimits;
import patternkeep.level.tiled.TileIdGrid;
import patternkeep.level.tiled.TileLayer;

/** Reads tile layers, with or without chunks, and tracks the rectangle around their filled cells. */
final class TmxTileLayerReader {
    private static final TileIdGrid NO_CELLS = new TileIdGrid(CellRectangle.EMPTY, new int[0]);

    private final TmxReadContext context;
    private final CellRectangle mapArea;
    private final boolean infinite;
    private final Base64TileDecoder base64 = new Base64TileDecoder();
    private CellRectangle filled = CellRectangle.EMPTY;
    private boolean unknownTileReported;

    TmxTileLayerReader(TmxReadContext context, CellRectangle mapArea, boolean infinite) {
        this.context = context;
        this.mapArea = mapArea;
        this.infinite = infinite;
    }

    TileLayer read(TmxLayerElement layer) {
        unknownTileReported = false;
        XmlElement element = layer.element();
        return layer.toTileLayer(
                element.child("data").map(data -> readGrid(element, data)).orElse(NO_CELLS));
    }

    /** The rectangle around the filled cells of all layers read so far. */
    CellRectangle filledArea() {
        return filled;
    }

    private TileIdGrid readGrid(XmlElement layer, XmlElement data) {
        TileDataDecoder decoder = TileDataDecoder.of(data, base64);
        if (data.child("chunk").isPresent()) {
            return joinChunks(data, decoder);
        }
        if (infinite && data.content().isBlank()) {
            return NO_CELLS;
        }
        TileIdGrid grid = decode(data, readArea(layer), decoder);
        growFilledArea(grid.filledArea(), data);
        return grid;
    }

    private TileIdGrid joinChunks(XmlElement data, TileDataDecoder decoder) {
        List<TileIdGrid> chunks = new ArrayList<>();
        CellRectangle box = CellRectangle.EMPTY;
        int countedCells = 0;
        for (XmlElement element : data.children("chunk")) {
            TileIdGrid chunk = decode(element, readArea(element), decoder);
            CellRectangle used = chunk.filledArea();
            growFilledArea(used, element);
            box = box.union(used);
            countedCells += chunk.area().cellCount();
            chunks.add(chunk);
        }
        // The joined grid also has the gaps between the chunks.
        context.limits.cells.add(Math.max(0, box.cellCount() - countedCells), data.position());
        TileIdGrid joined = new TileIdGrid(box, new int[box.cellCount()]);
        chunks.forEach(joined::paste);
        return joined;
    }

    private void growFilledArea(CellRectangle used, XmlElement element) {
        filled = filled.union(used);
        MapLimits.checkSize(element.position(), "the box around the map's tiles", filled.width(), filled.height());
    }

    private CellRectangle readArea(XmlElement element) {
        CellRectangle area = new CellRectangle(
                element.readInt("x", -MapLimits.CHUNK_DISTANCE, MapLimits.CHUNK_DISTANCE, 0),
                element.readInt("y", -MapLimits.CHUNK_DISTANCE, MapLimits.CHUNK_DISTANCE, 0),
                readSide(element, "width", mapArea.width()),
                readSide(element, "height", mapArea.height()));
        MapLimits.checkSize(element.position(), "the " + element.name(), area.width(), area.height());
        return area;
    }

    private static int readSide(XmlElement element, String key, int mapSide) {
        return element.is("chunk")
                ? element.readInt(key, 0, Integer.MAX_VALUE)
                : element.readInt(key, 0, Integer.MAX_VALUE, mapSide);
    }

    private TileIdGrid decode(XmlElement element, CellRectangle area, TileDataDecoder decoder) {
        context.limits.cells.add(area.cellCount(), element.position());
        int[] gids = decoder.decode(element, area);
        for (int i = 0; i < gids.length && !unknownTileReported; i++) {
            boolean repeat = i > 0 && gids[i] == gids[i - 1];
            if (!repeat && context.tilesets.isUnknownTile(gids[i])) {
                String cell = (area.left() + i % area.width()) + "," + (area.top() + i / area.width());
                context.reportError(
                        decoder.positionOfCell(element, i),
                        "no tileset has the tile id " + GlobalTileIds.withoutFlips(gids[i]) + " of cell " + cell);
                unknownTileReported = true;
            }
        }
        return new TileIdGrid(area, gids);
    }
}
