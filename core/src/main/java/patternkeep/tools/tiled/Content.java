package patternkeep.tools.tiled;

import java.util.Arrays;
import patternkeep.tools.text.Place;

/** What stands between an element's tags: text, or the tile elements of a layer packed into arrays. */
final class Content {
    private static final int[] NOTHING = {};

    private final Spot tag;
    private final StringBuilder text = new StringBuilder(0);
    private int[] gids = NOTHING;
    private int[] indexes = NOTHING;
    private int tiles;

    Content(Spot tag) {
        this.tag = tag;
    }

    void addText(String more) {
        text.append(more);
    }

    void addTile(int gid, int indexInFile) {
        if (tiles == gids.length) {
            gids = Arrays.copyOf(gids, tiles + tiles / 2 + 1);
            indexes = Arrays.copyOf(indexes, gids.length);
        }
        gids[tiles] = gid;
        indexes[tiles] = indexInFile;
        tiles++;
    }

    CharSequence text() {
        return text;
    }

    int[] tileGids() {
        return Arrays.copyOf(gids, tiles);
    }

    boolean isBlank() {
        return tiles == 0 && text.chars().allMatch(Character::isWhitespace);
    }

    Place placeOfTile(int number) {
        return tag.forwardTo(indexes[number]).place();
    }

    /** The element's own place if a comment or an entity has put the text out of step with the file. */
    Place placeOfLetter(int index) {
        Spot start = Tags.past(tag);
        boolean inStep = start.startsWith(text.substring(0, index));
        return inStep ? start.forwardTo(start.index() + index).place() : tag.place();
    }
}
