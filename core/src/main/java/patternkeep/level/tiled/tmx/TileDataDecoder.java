package patternkeep.level.tiled.tmx;

import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.level.tiled.CellRectangle;

/**
 * Decodes the tile ids in a layer's {@code <data>} element or in one of its chunks.
 *
 * @param encoding "csv", "base64", or empty for {@code <tile>} elements
 */
record TileDataDecoder(String encoding, String compression, Base64TileDecoder base64) {
    static TileDataDecoder of(XmlElement data, Base64TileDecoder base64) {
        String encoding = data.readKeyword("encoding", List.of("csv", "base64"), "");
        String compression = data.readKeyword("compression", List.of("gzip", "zlib", "zstd"), "");
        if (!compression.isEmpty() && !encoding.equals("base64")) {
            throw data.error("compression needs encoding=\"base64\"");
        }
        return new TileDataDecoder(encoding, compression, base64);
    }

    int[] decode(XmlElement element, CellRectangle area) {
        int[] gids = new int[area.cellCount()];
        // Each decoder fills the array and counts the cells that it finds. It may stop at one too many.
        int found = switch (encoding) {
            case "csv" -> new CsvTileDecoder(element).decode(gids);
            case "base64" -> base64.decode(element, compression, gids);
            default -> copyTileElements(element, gids);
        };
        String expected = "the " + gids.length + " cells of " + area.width() + "x" + area.height();
        if (found < gids.length) {
            throw element.error("the data ends after " + found + " of " + expected);
        }
        if (found > gids.length) {
            throw new BadInputException(positionOfCell(element, gids.length), "the data holds more than " + expected);
        }
        return gids;
    }

    private static int copyTileElements(XmlElement element, int[] gids) {
        int found = element.content().copyTiles(gids);
        if (found == 0 && !element.content().isBlank()) {
            throw element.error("data that is text needs encoding=\"csv\" or encoding=\"base64\"");
        }
        return found;
    }

    /** It is slow, so use it only for an error message. */
    FilePosition positionOfCell(XmlElement element, int cell) {
        return switch (encoding) {
            case "csv" -> new CsvTileDecoder(element).positionOfCell(cell);
            case "base64" -> element.position();
            default -> element.content().positionOfTile(cell);
        };
    }
}
