package patternkeep.workshop.sprites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.workshop.pixels.Canvas;

/** Packs sprites onto one page, in shelves from the tallest down, and says where they are as libGDX expects. */
final class Atlas {
    private static final int PAGE_SIDE = 1024;
    private static final int TALLEST_PAGE = 2048;
    private static final int PADDING = 1;
    static final int LONGEST_SIDE = PAGE_SIDE - 2 * PADDING;

    /** What libGDX calls the index of a picture that is no frame of an animation. */
    private static final int STILL = -1;

    private final List<Region> regions = new ArrayList<>();
    private int left = PADDING;
    private int top = PADDING;
    private int nextShelf = PADDING;

    Atlas(List<Sprite> sprites) {
        Set<String> names = new HashSet<>();
        Comparator<Sprite> tallestFirst =
                Comparator.comparingInt(sprite -> -sprite.frames().get(0).height());
        for (Sprite sprite : sprites.stream().sorted(tallestFirst).toList()) {
            if (!names.add(sprite.name())) {
                throw sprite.title().fault("another file already has a sprite called " + sprite.name());
            }
            List<Canvas> frames = sprite.frames();
            for (int i = 0; i < frames.size(); i++) {
                shelve(sprite, frames.size() == 1 ? STILL : i, frames.get(i));
            }
        }
    }

    Canvas picture() {
        Canvas page = new Canvas(PAGE_SIDE, pageHeight());
        regions.forEach(region -> page.stamp(region.frame(), region.left(), region.top()));
        return page;
    }

    String describe(String imageName) {
        StringBuilder text = new StringBuilder(imageName + "\n");
        text.append("size: " + PAGE_SIDE + ", " + pageHeight() + "\n");
        text.append("format: RGBA8888\nfilter: Nearest, Nearest\nrepeat: none\n");
        regions.forEach(region -> text.append(region.describe()));
        return text.toString();
    }

    private void shelve(Sprite sprite, int index, Canvas frame) {
        if (left + frame.width() + PADDING > PAGE_SIDE) {
            left = PADDING;
            top = nextShelf;
        }
        nextShelf = Math.max(nextShelf, top + frame.height() + PADDING);
        if (nextShelf > TALLEST_PAGE) {
            throw sprite.title().fault("the atlas has no room left for " + sprite.name());
        }
        regions.add(new Region(sprite.name(), index, frame, left, top));
        left += frame.width() + PADDING;
    }

    /** The smallest power of two that holds every shelf. */
    private int pageHeight() {
        return Integer.highestOneBit(2 * nextShelf - 1);
    }

    private record Region(String name, int index, Canvas frame, int left, int top) {
        String describe() {
            String bounds = left + ", " + top + ", " + frame.width() + ", " + frame.height();
            return name + "\n  bounds: " + bounds + "\n  index: " + index + "\n";
        }
    }
}
