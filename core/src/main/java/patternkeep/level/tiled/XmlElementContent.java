package patternkeep.level.tiled;

import java.util.Arrays;
import patternkeep.io.FilePosition;

/** What stands between an element's tags: text, or the tile elements of a layer packed into arrays. */
public final class XmlElementContent {
    private static final int[] NOTHING = {};

    private final XmlTextPosition tag;
    private final StringBuilder text = new StringBuilder(0);
    private int[] gids = NOTHING;
    private int[] indexes = NOTHING;
    private int tiles;

    XmlElementContent(XmlTextPosition tag) {
        this.tag = tag;
    }

    public void addText(String more) {
        text.append(more);
    }

    public void addTile(int gid, int indexInFile) {
        if (tiles == gids.length) {
            gids = Arrays.copyOf(gids, tiles + tiles / 2 + 1);
            indexes = Arrays.copyOf(indexes, gids.length);
        }
        gids[tiles] = gid;
        indexes[tiles] = indexInFile;
        tiles++;
    }

    public CharSequence text() {
        return text;
    }

    public int[] tileGids() {
        return Arrays.copyOf(gids, tiles);
    }

    public boolean isBlank() {
        return tiles == 0 && text.chars().allMatch(Character::isWhitespace);
    }

    public FilePosition placeOfTile(int number) {
        return tag.forwardTo(indexes[number]).place();
    }

    /** The element's own place if a comment or an entity has put the text out of step with the file. */
    public FilePosition placeOfCharacter(int index) {
        XmlTextPosition start = XmlTagScanner.past(tag);
        boolean inStep = start.startsWith(text.substring(0, index));
        return inStep ? start.forwardTo(start.index() + index).place() : tag.place();
    }
}
