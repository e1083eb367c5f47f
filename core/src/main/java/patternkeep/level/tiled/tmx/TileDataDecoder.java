package patternkeep.level.tiled.tmx;

import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.level.tiled.CellRectangle;
import patternkeep.level.tiled.XmlElement;
import patternkeep.level.tiled.XmlElementContent;

/** How a {@code <data>} element saves its cells. The name is empty for tile elements. */
record TileDataDecoder(String name, String compression) {
    static TileDataDecoder of(XmlElement data) {
        String name = data.readKeyword("encoding", List.of("csv", "base64"), "");
        String compression = data.readKeyword("compression", Base64TileDecoder.COMPRESSIONS, "");
        if (!compression.isEmpty() && !name.equals("base64")) {
            throw data.error("compression needs encoding=\"base64\"");
        }
        return new TileDataDecoder(name, compression);
    }

    /** The holder is the data element itself, or one of its chunks. */
    DecodedTileIds decode(XmlElement holder, CellRectangle area, Base64TileDecoder base64) {
        return switch (name) {
            case "csv" -> CsvTileDecoder.decode(holder, area);
            case "base64" -> base64.decode(holder, area, compression);
            default -> tileElements(holder, area);
        };
    }

    private static DecodedTileIds tileElements(XmlElement holder, CellRectangle area) {
        XmlElementContent content = holder.content();
        int[] gids = content.tileGids();
        if (gids.length == 0 && !content.isBlank()) {
            throw holder.error("data that is text needs encoding=\"csv\" or encoding=\"base64\"");
        }
        if (gids.length < area.cellCount()) {
            throw holder.error(DecodedTileIds.tooFew(gids.length, area));
        }
        if (gids.length > area.cellCount()) {
            throw new BadInputException(content.placeOfTile(area.cellCount()), DecodedTileIds.tooMany(area));
        }
        return new DecodedTileIds(gids, content::placeOfTile);
    }
}
