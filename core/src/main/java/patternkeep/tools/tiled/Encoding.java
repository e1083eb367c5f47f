package patternkeep.tools.tiled;

import java.util.List;
import patternkeep.tools.text.BadInput;

/** How a {@code <data>} element saves its cells. The name is empty for tile elements. */
record Encoding(String name, String compression) {
    static Encoding of(Element data) {
        String name = data.word("encoding", List.of("csv", "base64"), "");
        String compression = data.word("compression", Base64Cells.COMPRESSIONS, "");
        if (!compression.isEmpty() && !name.equals("base64")) {
            throw data.fault("compression needs encoding=\"base64\"");
        }
        return new Encoding(name, compression);
    }

    /** The holder is the data element itself, or one of its chunks. */
    Cells decode(Element holder, Area area, Base64Cells base64) {
        return switch (name) {
            case "csv" -> CsvCells.decode(holder, area);
            case "base64" -> base64.decode(holder, area, compression);
            default -> tileElements(holder, area);
        };
    }

    private static Cells tileElements(Element holder, Area area) {
        Content content = holder.content();
        int[] gids = content.tileGids();
        if (gids.length == 0 && !content.isBlank()) {
            throw holder.fault("data that is text needs encoding=\"csv\" or encoding=\"base64\"");
        }
        if (gids.length < area.cells()) {
            throw holder.fault(Cells.tooFew(gids.length, area));
        }
        if (gids.length > area.cells()) {
            throw new BadInput(content.placeOfTile(area.cells()), Cells.tooMany(area));
        }
        return new Cells(gids, content::placeOfTile);
    }
}
