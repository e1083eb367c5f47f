package patternkeep.assets.sprites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.assets.pixels.PixelCanvas;

/** Packs sprites into rows on one image, tallest first, and writes their positions in libGDX's atlas format. */
final class SpriteAtlasPacker {
    private static final int PAGE_WIDTH = 1024;
    private static final int MAX_PAGE_HEIGHT = 2048;
    private static final int PADDING = 1;
    static final int MAX_SPRITE_SIDE = PAGE_WIDTH - 2 * PADDING;

    /** libGDX's index for a picture that is not part of an animation. */
    private static final int NO_INDEX = -1;

    private final List<Region> regions = new ArrayList<>();
    private int left = PADDING;
    private int top = PADDING;
    private int nextRowTop = PADDING;

    SpriteAtlasPacker(List<NamedSprite> sprites) {
        Set<String> names = new HashSet<>();
        Comparator<NamedSprite> tallestFirst =
                Comparator.comparingInt(sprite -> -sprite.frames().get(0).height());
        for (NamedSprite sprite : sprites.stream().sorted(tallestFirst).toList()) {
            if (!names.add(sprite.name())) {
                throw sprite.heading().error("another file already has a sprite called " + sprite.name());
            }
            List<PixelCanvas> frames = sprite.frames();
            for (int i = 0; i < frames.size(); i++) {
                pack(sprite, frames.size() == 1 ? NO_INDEX : i, frames.get(i));
            }
        }
    }

    PixelCanvas picture() {
        PixelCanvas page = new PixelCanvas(PAGE_WIDTH, pageHeight());
        regions.forEach(region -> page.stamp(region.frame(), region.left(), region.top()));
        return page;
    }

    String toAtlasText(String imageName) {
        StringBuilder text = new StringBuilder(imageName + "\n");
        text.append("size: " + PAGE_WIDTH + ", " + pageHeight() + "\n");
        text.append("format: RGBA8888\nfilter: Nearest, Nearest\nrepeat: none\n");
        regions.forEach(region -> text.append(region.describe()));
        return text.toString();
    }

    private void pack(NamedSprite sprite, int index, PixelCanvas frame) {
        if (left + frame.width() + PADDING > PAGE_WIDTH) {
            left = PADDING;
            top = nextRowTop;
        }
        nextRowTop = Math.max(nextRowTop, top + frame.height() + PADDING);
        if (nextRowTop > MAX_PAGE_HEIGHT) {
            throw sprite.heading().error("the atlas has no room left for " + sprite.name());
        }
        regions.add(new Region(sprite.name(), index, frame, left, top));
        left += frame.width() + PADDING;
    }

    /** The smallest power of two that holds every row. */
    private int pageHeight() {
        return Integer.highestOneBit(2 * nextRowTop - 1);
    }

    private record Region(String name, int index, PixelCanvas frame, int left, int top) {
        String describe() {
            String bounds = left + ", " + top + ", " + frame.width() + ", " + frame.height();
            return name + "\n  bounds: " + bounds + "\n  index: " + index + "\n";
        }
    }
}
