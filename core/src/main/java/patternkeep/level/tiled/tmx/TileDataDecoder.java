package patternkeep.level.tiled.tmx;

import java.util.List;
import java.util.function.IntFunction;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.level.tiled.CellRectangle;

/**
 * Decodes the tile ids in a layer's {@code <data>} element or in one of its chunks.
 *
 * @param encoding "csv", "base64", or empty for {@code <tile>} elements
 */
record TileDataDecoder(String encoding, String compression) {
    static TileDataDecoder of(XmlElement data) {
        String encoding = data.readKeyword("encoding", List.of("csv", "base64"), "");
        String compression = data.readKeyword("compression", Base64TileDecoder.COMPRESSIONS, "");
        if (!compression.isEmpty() && !encoding.equals("base64")) {
            throw data.error("compression needs encoding=\"base64\"");
        }
        return new TileDataDecoder(encoding, compression);
    }

    Cells decode(XmlElement element, CellRectangle area, Base64TileDecoder base64) {
        return switch (encoding) {
            case "csv" -> CsvTileDecoder.decode(element, area);
            case "base64" -> base64.decode(element, area, compression);
            default -> decodeTileElements(element, area);
        };
    }

    private static Cells decodeTileElements(XmlElement element, CellRectangle area) {
        XmlElement.Content content = element.content();
        int[] gids = content.tileGids();
        if (gids.length == 0 && !content.isBlank()) {
            throw element.error("data that is text needs encoding=\"csv\" or encoding=\"base64\"");
        }
        if (gids.length < area.cellCount()) {
            throw element.error(tooFewMessage(gids.length, area));
        }
        if (gids.length > area.cellCount()) {
            throw new BadInputException(content.positionOfTile(area.cellCount()), tooManyMessage(area));
        }
        return new Cells(gids, content::positionOfTile);
    }

    static String tooFewMessage(int found, CellRectangle area) {
        return "the data ends after " + found + " of " + describe(area);
    }

    static String tooManyMessage(CellRectangle area) {
        return "the data holds more than " + describe(area);
    }

    private static String describe(CellRectangle area) {
        return "the " + area.cellCount() + " cells of " + area.width() + "x" + area.height();
    }

    /**
     * The decoded tile ids.
     *
     * @param positions finds a cell in the file by its index; it is slow, so use it only for an error message
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    record Cells(int[] gids, IntFunction<FilePosition> positions) {}
}
