package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.List;

/** Reads tile layers, whole or in chunks, and keeps track of the box around their filled cells. */
final class TileLayerReader {
    private static final Grid NO_CELLS = new Grid(Area.EMPTY, new int[0]);

    private final Reading reading;
    private final Tilesets tilesets;
    private final Area declared;
    private final boolean infinite;
    private final Base64Cells base64 = new Base64Cells();
    private Area filled = Area.EMPTY;
    private boolean unknownTileReported;

    TileLayerReader(Reading reading, Tilesets tilesets, Area declared, boolean infinite) {
        this.reading = reading;
        this.tilesets = tilesets;
        this.declared = declared;
        this.infinite = infinite;
    }

    TileLayer read(Layer layer) {
        unknownTileReported = false;
        Element element = layer.element();
        Grid grid = element.child("data").map(data -> grid(element, data)).orElse(NO_CELLS);
        return new TileLayer(element.place(), layer.name(), layer.properties(), layer.look(), grid);
    }

    /** Over all the layers read so far. */
    Area filledArea() {
        return filled;
    }

    private Grid grid(Element layer, Element data) {
        Encoding encoding = Encoding.of(data);
        if (data.child("chunk").isPresent()) {
            return joinChunks(data, encoding);
        }
        if (infinite && data.content().isBlank()) {
            return NO_CELLS;
        }
        Grid grid = piece(data, areaOf(layer), encoding);
        include(grid.filledArea(), data);
        return grid;
    }

    private Grid joinChunks(Element data, Encoding encoding) {
        List<Grid> chunks = new ArrayList<>();
        Area box = Area.EMPTY;
        int paidFor = 0;
        for (Element element : data.children("chunk")) {
            Grid chunk = piece(element, areaOf(element), encoding);
            Area used = chunk.filledArea();
            include(used, element);
            box = box.with(used);
            paidFor += chunk.area().cells();
            chunks.add(chunk);
        }
        reading.budget().cells.spend(Math.max(0, box.cells() - paidFor), data.place());
        Grid joined = new Grid(box, new int[box.cells()]);
        chunks.forEach(joined::paste);
        return joined;
    }

    private void include(Area used, Element culprit) {
        filled = filled.with(used);
        Limits.checkSize(culprit.place(), "the box around the map's tiles", filled.width(), filled.height());
    }

    private Area areaOf(Element element) {
        Area area = new Area(
                element.whole("x", -Limits.CHUNK_DISTANCE, Limits.CHUNK_DISTANCE, 0),
                element.whole("y", -Limits.CHUNK_DISTANCE, Limits.CHUNK_DISTANCE, 0),
                side(element, "width", declared.width()),
                side(element, "height", declared.height()));
        Limits.checkSize(element.place(), "the " + element.name(), area.width(), area.height());
        return area;
    }

    private static int side(Element element, String key, int ofMap) {
        return element.is("chunk")
                ? element.whole(key, 0, Integer.MAX_VALUE)
                : element.whole(key, 0, Integer.MAX_VALUE, ofMap);
    }

    private Grid piece(Element holder, Area area, Encoding encoding) {
        reading.budget().cells.spend(area.cells(), holder.place());
        Cells cells = encoding.decode(holder, area, base64);
        reportUnknownTile(cells, area);
        return new Grid(area, cells.gids());
    }

    private void reportUnknownTile(Cells cells, Area area) {
        int[] gids = cells.gids();
        for (int i = 0; i < gids.length && !unknownTileReported; i++) {
            boolean repeat = i > 0 && gids[i] == gids[i - 1];
            if (!repeat && tilesets.lacks(gids[i])) {
                String cell = (area.left() + i % area.width()) + "," + (area.top() + i / area.width());
                reading.problems()
                        .add(cells.placeOf(i), "no tileset has the tile id " + Flips.id(gids[i]) + " of cell " + cell);
                unknownTileReported = true;
            }
        }
    }
}
