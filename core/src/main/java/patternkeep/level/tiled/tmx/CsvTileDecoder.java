package patternkeep.level.tiled.tmx;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.level.tiled.GlobalTileIds;

/** Decodes tile ids that are saved as comma-separated numbers. */
final class CsvTileDecoder {
    private final XmlElement element;
    private final CharSequence text;
    private int index;

    CsvTileDecoder(XmlElement element) {
        this.element = element;
        this.text = element.content().text();
        skipWhitespace();
    }

    int decode(int[] gids) {
        int found = 0;
        while (found < gids.length && !atEnd()) {
            gids[found++] = readCell();
        }
        return atEnd() ? found : found + 1;
    }

    FilePosition positionOfCell(int cell) {
        decode(new int[cell]);
        return position();
    }

    private int readCell() {
        int start = index;
        long gid = 0;
        while (!atEnd() && text.charAt(index) >= '0' && text.charAt(index) <= '9' && gid <= GlobalTileIds.MAX_GID) {
            gid = gid * 10 + text.charAt(index++) - '0';
        }
        if (index == start || gid > GlobalTileIds.MAX_GID || !atEndOfCell()) {
            throw notATileId(start);
        }
        skipWhitespace();
        if (!atEnd()) {
            if (text.charAt(index) != ',') {
                throw new BadInputException(position(), "expected a comma before this cell");
            }
            index++;
            skipWhitespace();
        }
        return (int) gid;
    }

    private BadInputException notATileId(int start) {
        while (!atEndOfCell()) {
            index++;
        }
        String found = index == start
                ? "empty"
                : PrintableText.quote(text.subSequence(start, index).toString());
        return new BadInputException(
                element.content().positionOfCharacter(start),
                "a cell must be a whole number from 0 to " + GlobalTileIds.MAX_GID + ", not " + found);
    }

    private void skipWhitespace() {
        while (!atEnd() && Character.isWhitespace(text.charAt(index))) {
            index++;
        }
    }

    private boolean atEndOfCell() {
        return atEnd() || text.charAt(index) == ',' || Character.isWhitespace(text.charAt(index));
    }

    private boolean atEnd() {
        return index == text.length();
    }

    private FilePosition position() {
        return element.content().positionOfCharacter(index);
    }
}
