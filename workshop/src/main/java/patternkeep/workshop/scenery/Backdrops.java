package patternkeep.workshop.scenery;

import java.io.IOException;
import java.nio.file.Path;
import patternkeep.workshop.Craft;
import patternkeep.workshop.pixels.Palette;
import patternkeep.workshop.pixels.SourceLine;

/** Builds the pictures that fill the screen: the parallax layers and the title. */
public final class Backdrops implements Craft {
    @Override
    public void build(Path source, Path assets) throws IOException {
        Palette palette = new Palette(source);
        Path folder = source.resolve("scenery/backdrops");
        Sketchbook book = new Sketchbook(folder, palette);
        for (SourceLine line : SourceLine.read(folder.resolve("pictures.txt"))) {
            String name = line.word(0);
            palette.writePng(book.drawing(name, line), assets.resolve("art/" + name + ".png"));
        }
    }
}
