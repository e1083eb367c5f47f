package patternkeep.assets.scenery;

import java.util.List;

/** Writes a tileset in the XML format of Tiled 1.8. */
final class TsxTilesetWriter {
    private static final List<String> BRUSH_COLOURS = List.of("#f0a349", "#3fb0e0");

    /** The Wang id of a tile with every side exposed. It has no colour, so it is left out of the set. */
    private static final String JOINS_NOTHING = "0,0,0,0,0,0,0,0";

    private final StringBuilder xml = new StringBuilder();

    private TsxTilesetWriter() {}

    static String toXml(String name, TilesetImageGrid sheet, List<TiledTerrainSet> wangSets) {
        TsxTilesetWriter writer = new TsxTilesetWriter();
        writer.writeLine("<?xml version='1.0' encoding='UTF-8'?>");
        writer.writeTiles(name, sheet);
        writer.writeLine(" <wangsets>");
        wangSets.forEach(writer::writeWangSet);
        writer.writeLine(" </wangsets>");
        writer.writeLine("</tileset>");
        return writer.xml.toString();
    }

    private void writeTiles(String name, TilesetImageGrid sheet) {
        int tile = TilesetImageGrid.TILE_PIXELS;
        int columns = TilesetImageGrid.COLUMNS;
        int count = sheet.rows() * columns;
        String grid =
                "tilewidth='%s' tileheight='%s' tilecount='%s' columns='%s'".formatted(tile, tile, count, columns);
        writeLine("<tileset version='1.8' name='%s' %s>".formatted(name, grid));
        writeLine(" <image source='%s.png' width='%s' height='%s'/>"
                .formatted(name, columns * tile, sheet.rows() * tile));
        for (int id = 0; id < count; id++) {
            if (!sheet.typeOf(id).equals(TilesetImageGrid.DECOR)) {
                writeLine(" <tile id='%s' type='%s'/>".formatted(id, sheet.typeOf(id)));
            }
        }
    }

    private void writeWangSet(TiledTerrainSet set) {
        writeLine("  <wangset name='%s' type='%s' tile='%s'>"
                .formatted(set.name(), set.type(), set.ids().get(1)));
        for (int i = 0; i < set.colours().size(); i++) {
            String name = set.colours().get(i);
            writeLine("   <wangcolor name='%s' color='%s' tile='-1' probability='1'/>"
                    .formatted(name, BRUSH_COLOURS.get(i)));
        }
        for (int i = 0; i < set.ids().size(); i++) {
            if (!set.wangId(i).equals(JOINS_NOTHING)) {
                writeLine("   <wangtile tileid='%s' wangid='%s'/>"
                        .formatted(set.ids().get(i), set.wangId(i)));
            }
        }
        writeLine("  </wangset>");
    }

    /** Single quotes keep the lines above readable; the file gets the double ones that Tiled itself writes. */
    private void writeLine(String text) {
        xml.append(text.replace('\'', '"')).append('\n');
    }
}
