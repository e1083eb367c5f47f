package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import patternkeep.level.files.MapLimits;
import patternkeep.level.tiled.CellRectangle;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.TileIdGrid;
import patternkeep.level.tiled.TileLayer;
import patternkeep.level.tiled.XmlElement;

/** Reads tile layers, with or without chunks, and tracks the rectangle around their filled cells. */
final class TmxTileLayerReader {
    private static final TileIdGrid NO_CELLS = new TileIdGrid(CellRectangle.EMPTY, new int[0]);

    private final TmxReadContext reading;
    private final TmxTilesetLoader tilesets;
    private final CellRectangle declared;
    private final boolean infinite;
    private final Base64TileDecoder base64 = new Base64TileDecoder();
    private CellRectangle filled = CellRectangle.EMPTY;
    private boolean unknownTileReported;

    TmxTileLayerReader(TmxReadContext reading, TmxTilesetLoader tilesets, CellRectangle declared, boolean infinite) {
        this.reading = reading;
        this.tilesets = tilesets;
        this.declared = declared;
        this.infinite = infinite;
    }

    TileLayer read(TmxLayerElement layer) {
        unknownTileReported = false;
        XmlElement element = layer.element();
        TileIdGrid grid = element.child("data").map(data -> grid(element, data)).orElse(NO_CELLS);
        return new TileLayer(element.place(), layer.name(), layer.properties(), layer.appearance(), grid);
    }

    /** The rectangle around the filled cells of all layers read so far. */
    CellRectangle filledArea() {
        return filled;
    }

    private TileIdGrid grid(XmlElement layer, XmlElement data) {
        TileDataDecoder encoding = TileDataDecoder.of(data);
        if (data.child("chunk").isPresent()) {
            return joinChunks(data, encoding);
        }
        if (infinite && data.content().isBlank()) {
            return NO_CELLS;
        }
        TileIdGrid grid = piece(data, areaOf(layer), encoding);
        include(grid.filledArea(), data);
        return grid;
    }

    private TileIdGrid joinChunks(XmlElement data, TileDataDecoder encoding) {
        List<TileIdGrid> chunks = new ArrayList<>();
        CellRectangle box = CellRectangle.EMPTY;
        int paidFor = 0;
        for (XmlElement element : data.children("chunk")) {
            TileIdGrid chunk = piece(element, areaOf(element), encoding);
            CellRectangle used = chunk.filledArea();
            include(used, element);
            box = box.union(used);
            paidFor += chunk.area().cellCount();
            chunks.add(chunk);
        }
        reading.budget().cells.add(Math.max(0, box.cellCount() - paidFor), data.place());
        TileIdGrid joined = new TileIdGrid(box, new int[box.cellCount()]);
        chunks.forEach(joined::paste);
        return joined;
    }

    private void include(CellRectangle used, XmlElement culprit) {
        filled = filled.union(used);
        MapLimits.checkSize(culprit.place(), "the box around the map's tiles", filled.width(), filled.height());
    }

    private CellRectangle areaOf(XmlElement element) {
        CellRectangle area = new CellRectangle(
                element.readInt("x", -MapLimits.CHUNK_DISTANCE, MapLimits.CHUNK_DISTANCE, 0),
                element.readInt("y", -MapLimits.CHUNK_DISTANCE, MapLimits.CHUNK_DISTANCE, 0),
                side(element, "width", declared.width()),
                side(element, "height", declared.height()));
        MapLimits.checkSize(element.place(), "the " + element.name(), area.width(), area.height());
        return area;
    }

    private static int side(XmlElement element, String key, int ofMap) {
        return element.is("chunk")
                ? element.readInt(key, 0, Integer.MAX_VALUE)
                : element.readInt(key, 0, Integer.MAX_VALUE, ofMap);
    }

    private TileIdGrid piece(XmlElement holder, CellRectangle area, TileDataDecoder encoding) {
        reading.budget().cells.add(area.cellCount(), holder.place());
        DecodedTileIds cells = encoding.decode(holder, area, base64);
        reportUnknownTile(cells, area);
        return new TileIdGrid(area, cells.gids());
    }

    private void reportUnknownTile(DecodedTileIds cells, CellRectangle area) {
        int[] gids = cells.gids();
        for (int i = 0; i < gids.length && !unknownTileReported; i++) {
            boolean repeat = i > 0 && gids[i] == gids[i - 1];
            if (!repeat && tilesets.lacks(gids[i])) {
                String cell = (area.left() + i % area.width()) + "," + (area.top() + i / area.width());
                reading.problems()
                        .add(
                                cells.placeOf(i),
                                "no tileset has the tile id " + GlobalTileIds.withoutFlips(gids[i]) + " of cell "
                                        + cell);
                unknownTileReported = true;
            }
        }
    }
}
