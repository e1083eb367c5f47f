package patternkeep.tools.tiled;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;

/** Decodes cells that are saved as numbers between commas. */
final class CsvCells {
    private final Element holder;
    private final CharSequence text;
    private int at;

    private CsvCells(Element holder) {
        this.holder = holder;
        this.text = holder.content().text();
        skipBlanks();
    }

    static Cells decode(Element holder, Area area) {
        CsvCells csv = new CsvCells(holder);
        int[] gids = new int[area.cells()];
        for (int cell = 0; cell < gids.length; cell++) {
            if (csv.atEnd()) {
                throw holder.fault(Cells.tooFew(cell, area));
            }
            gids[cell] = csv.next();
        }
        if (!csv.atEnd()) {
            throw new BadInput(csv.place(), Cells.tooMany(area));
        }
        return new Cells(gids, cell -> new CsvCells(holder).placeOf(cell));
    }

    private Place placeOf(int cell) {
        for (int i = 0; i < cell; i++) {
            next();
        }
        return place();
    }

    private int next() {
        int start = at;
        long gid = 0;
        while (!atEnd() && text.charAt(at) >= '0' && text.charAt(at) <= '9' && gid <= Numbers.LARGEST_GID) {
            gid = gid * 10 + text.charAt(at++) - '0';
        }
        if (at == start || gid > Numbers.LARGEST_GID || !atEndOfCell()) {
            throw notATileId(start);
        }
        skipBlanks();
        if (!atEnd()) {
            if (text.charAt(at) != ',') {
                throw new BadInput(place(), "expected a comma before this cell");
            }
            at++;
            skipBlanks();
        }
        return (int) gid;
    }

    private BadInput notATileId(int start) {
        while (!atEndOfCell()) {
            at++;
        }
        String found = at == start
                ? "empty"
                : Printable.quoted(text.subSequence(start, at).toString());
        return new BadInput(
                holder.content().placeOfLetter(start),
                "a cell must be a whole number from 0 to " + Numbers.LARGEST_GID + ", not " + found);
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

    private Place place() {
        return holder.content().placeOfLetter(at);
    }
}
