package patternkeep.workshop.scenery;

import java.util.List;

/** Writes a tileset in the XML format of Tiled 1.8. */
final class Tsx {
    private static final List<String> BRUSH_COLOURS = List.of("#f0a349", "#3fb0e0");

    /** A tile that joins nothing belongs to no colour, so it has no place in a Wang set. */
    private static final String JOINS_NOTHING = "0,0,0,0,0,0,0,0";

    private final StringBuilder xml = new StringBuilder();

    private Tsx() {}

    static String describe(String name, TileSheet sheet, List<WangSet> wangSets) {
        Tsx tsx = new Tsx();
        tsx.line("<?xml version='1.0' encoding='UTF-8'?>");
        tsx.tiles(name, sheet);
        tsx.line(" <wangsets>");
        wangSets.forEach(tsx::wangSet);
        tsx.line(" </wangsets>");
        tsx.line("</tileset>");
        return tsx.xml.toString();
    }

    private void tiles(String name, TileSheet sheet) {
        int tile = TileSheet.TILE;
        int columns = TileSheet.COLUMNS;
        int count = sheet.rows() * columns;
        String grid =
                "tilewidth='%s' tileheight='%s' tilecount='%s' columns='%s'".formatted(tile, tile, count, columns);
        line("<tileset version='1.8' name='%s' %s>".formatted(name, grid));
        line(" <image source='%s.png' width='%s' height='%s'/>".formatted(name, columns * tile, sheet.rows() * tile));
        for (int id = 0; id < count; id++) {
            if (!sheet.typeOf(id).equals(TileSheet.DECOR)) {
                line(" <tile id='%s' type='%s'/>".formatted(id, sheet.typeOf(id)));
            }
        }
    }

    private void wangSet(WangSet set) {
        line("  <wangset name='%s' type='%s' tile='%s'>"
                .formatted(set.name(), set.type(), set.ids().get(1)));
        for (int i = 0; i < set.colours().size(); i++) {
            String name = set.colours().get(i);
            line("   <wangcolor name='%s' color='%s' tile='-1' probability='1'/>"
                    .formatted(name, BRUSH_COLOURS.get(i)));
        }
        for (int i = 0; i < set.ids().size(); i++) {
            if (!set.wangId(i).equals(JOINS_NOTHING)) {
                line("   <wangtile tileid='%s' wangid='%s'/>"
                        .formatted(set.ids().get(i), set.wangId(i)));
            }
        }
        line("  </wangset>");
    }

    /** Single quotes keep the lines above readable; the file gets the double ones that Tiled itself writes. */
    private void line(String text) {
        xml.append(text.replace('\'', '"')).append('\n');
    }
}
