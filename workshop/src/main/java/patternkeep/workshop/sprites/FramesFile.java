package patternkeep.workshop.sprites;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.Palette;
import patternkeep.workshop.pixels.SourceLine;

/** Reads a {@code .frames} file: a heading {@code sprite NAME WIDTH HEIGHT}, then a line of steps for each frame. */
final class FramesFile {
    private final Parts parts;
    private final Painter painter;
    private final Set<String> names = new HashSet<>();

    FramesFile(Parts parts, Palette palette) {
        this.parts = parts;
        this.painter = new Painter(parts, palette);
    }

    /** The file's sprites. What is headed {@code part} only serves later frames, and is left out. */
    List<Sprite> read(Path file) throws IOException {
        List<Sprite> sprites = new ArrayList<>();
        for (List<SourceLine> block : blocks(SourceLine.read(file))) {
            SourceLine heading = block.get(0);
            Sprite sprite = compose(heading, block.subList(1, block.size()));
            if (heading.word(0).equals("sprite")) {
                sprites.add(sprite);
            }
        }
        return sprites;
    }

    private Sprite compose(SourceLine heading, List<SourceLine> frameLines) {
        List<SourceLine> headingSteps = steps(heading);
        SourceLine title = headingSteps.get(0);
        List<SourceLine> finish = headingSteps.subList(1, headingSteps.size());
        String name = title.word(1);
        if (!names.add(name)) {
            throw title.fault("there is already a sprite or a part called " + name);
        }
        if (frameLines.isEmpty()) {
            throw title.fault(name + " has no frames");
        }
        List<Canvas> frames = new ArrayList<>();
        for (SourceLine line : frameLines) {
            Canvas frame = new Canvas(side(title, 2), side(title, 3));
            steps(line).forEach(step -> painter.paint(step, frame));
            finish.forEach(step -> painter.paint(step, frame));
            parts.put(name + ":" + frames.size(), frame);
            frames.add(frame);
        }
        return new Sprite(title, frames);
    }

    private static int side(SourceLine title, int index) {
        int pixels = title.integer(index);
        if (pixels < 1 || pixels > Atlas.LONGEST_SIDE) {
            throw title.fault("a side must be from 1 to " + Atlas.LONGEST_SIDE + " pixels, not " + pixels);
        }
        return pixels;
    }

    private static List<List<SourceLine>> blocks(List<SourceLine> lines) {
        List<List<SourceLine>> blocks = new ArrayList<>();
        for (SourceLine line : lines) {
            if (line.word(0).equals("sprite") || line.word(0).equals("part")) {
                blocks.add(new ArrayList<>());
            } else if (blocks.isEmpty()) {
                throw line.fault("expected 'sprite NAME WIDTH HEIGHT' before the first frame");
            }
            blocks.get(blocks.size() - 1).add(line);
        }
        return blocks;
    }

    /** Each step keeps its line's place, so that it can report its own faults. */
    private static List<SourceLine> steps(SourceLine line) {
        return Arrays.stream(line.text().split(",", -1))
                .map(step -> new SourceLine(line.file(), line.number(), step.strip()))
                .toList();
    }
}
