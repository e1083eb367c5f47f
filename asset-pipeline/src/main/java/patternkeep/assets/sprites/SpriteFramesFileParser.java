package patternkeep.assets.sprites;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/** Reads a {@code .frames} file: a heading {@code sprite NAME WIDTH HEIGHT}, then a line of steps for each frame. */
final class SpriteFramesFileParser {
    private final SpritePartLibrary parts;
    private final SpriteFramePainter painter;
    private final Set<String> names = new HashSet<>();

    SpriteFramesFileParser(SpritePartLibrary parts, AssetColourPalette palette) {
        this.parts = parts;
        this.painter = new SpriteFramePainter(parts, palette);
    }

    /** The file's sprites. A block headed {@code part} is only used by later frames, and is not returned. */
    List<NamedSprite> read(Path file) throws IOException {
        List<NamedSprite> sprites = new ArrayList<>();
        for (List<AssetSourceLine> block : blocks(AssetSourceLine.readAll(file))) {
            AssetSourceLine heading = block.get(0);
            NamedSprite sprite = compose(heading, block.subList(1, block.size()));
            if (heading.word(0).equals("sprite")) {
                sprites.add(sprite);
            }
        }
        return sprites;
    }

    private NamedSprite compose(AssetSourceLine heading, List<AssetSourceLine> frameLines) {
        List<AssetSourceLine> headingSteps = steps(heading);
        AssetSourceLine title = headingSteps.get(0);
        List<AssetSourceLine> finishingSteps = headingSteps.subList(1, headingSteps.size());
        String name = title.word(1);
        if (!names.add(name)) {
            throw title.error("there is already a sprite or a part called " + name);
        }
        if (frameLines.isEmpty()) {
            throw title.error(name + " has no frames");
        }
        List<PixelCanvas> frames = new ArrayList<>();
        for (AssetSourceLine line : frameLines) {
            PixelCanvas frame = new PixelCanvas(readSide(title, 2), readSide(title, 3));
            steps(line).forEach(step -> painter.paint(step, frame));
            finishingSteps.forEach(step -> painter.paint(step, frame));
            parts.put(name + ":" + frames.size(), frame);
            frames.add(frame);
        }
        return new NamedSprite(title, frames);
    }

    private static int readSide(AssetSourceLine title, int index) {
        int pixels = title.integer(index);
        if (pixels < 1 || pixels > SpriteAtlasPacker.MAX_SPRITE_SIDE) {
            throw title.error(
                    "a side must be from 1 to " + SpriteAtlasPacker.MAX_SPRITE_SIDE + " pixels, not " + pixels);
        }
        return pixels;
    }

    private static List<List<AssetSourceLine>> blocks(List<AssetSourceLine> lines) {
        List<List<AssetSourceLine>> blocks = new ArrayList<>();
        for (AssetSourceLine line : lines) {
            if (line.word(0).equals("sprite") || line.word(0).equals("part")) {
                blocks.add(new ArrayList<>());
            } else if (blocks.isEmpty()) {
                throw line.error("expected 'sprite NAME WIDTH HEIGHT' before the first frame");
            }
            blocks.get(blocks.size() - 1).add(line);
        }
        return blocks;
    }

    /** Each step keeps its line number, for error messages. */
    private static List<AssetSourceLine> steps(AssetSourceLine line) {
        return Arrays.stream(line.text().split(",", -1))
                .map(step -> new AssetSourceLine(line.file(), line.number(), step.strip()))
                .toList();
    }
}
