package patternkeep.level.tiled.tmx;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.level.tiled.CellRectangle;
import patternkeep.level.tiled.TiledNumberParser;
import patternkeep.level.tiled.XmlElement;

/** Decodes tile ids that are saved as comma-separated numbers. */
final class CsvTileDecoder {
    private final XmlElement holder;
    private final CharSequence text;
    private int at;

    private CsvTileDecoder(XmlElement holder) {
        this.holder = holder;
        this.text = holder.content().text();
        skipBlanks();
    }

    static DecodedTileIds decode(XmlElement holder, CellRectangle area) {
        CsvTileDecoder csv = new CsvTileDecoder(holder);
        int[] gids = new int[area.cellCount()];
        for (int cell = 0; cell < gids.length; cell++) {
            if (csv.atEnd()) {
                throw holder.error(DecodedTileIds.tooFew(cell, area));
            }
            gids[cell] = csv.next();
        }
        if (!csv.atEnd()) {
            throw new BadInputException(csv.place(), DecodedTileIds.tooMany(area));
        }
        return new DecodedTileIds(gids, cell -> new CsvTileDecoder(holder).placeOf(cell));
    }

    private FilePosition placeOf(int cell) {
        for (int i = 0; i < cell; i++) {
            next();
        }
        return place();
    }

    private int next() {
        int start = at;
        long gid = 0;
        while (!atEnd() && text.charAt(at) >= '0' && text.charAt(at) <= '9' && gid <= TiledNumberParser.MAX_GID) {
            gid = gid * 10 + text.charAt(at++) - '0';
        }
        if (at == start || gid > TiledNumberParser.MAX_GID || !atEndOfCell()) {
            throw notATileId(start);
        }
        skipBlanks();
        if (!atEnd()) {
            if (text.charAt(at) != ',') {
                throw new BadInputException(place(), "expected a comma before this cell");
            }
            at++;
            skipBlanks();
        }
        return (int) gid;
    }

    private BadInputException notATileId(int start) {
        while (!atEndOfCell()) {
            at++;
        }
        String found = at == start
                ? "empty"
                : PrintableText.quote(text.subSequence(start, at).toString());
        return new BadInputException(
                holder.content().placeOfCharacter(start),
                "a cell must be a whole number from 0 to " + TiledNumberParser.MAX_GID + ", not " + found);
    }

    private void skipBlanks() {
        while (!atEnd() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private boolean atEndOfCell() {
        return atEnd() || text.charAt(at) == ',' || Character.isWhitespace(text.charAt(at));
    }

    private boolean atEnd() {
        return at == text.length();
    }

    private FilePosition place() {
        return holder.content().placeOfCharacter(at);
    }
}
