package patternkeep.assets.scenery;

import java.io.IOException;
import java.nio.file.Path;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.AssetSourceLine;

/** Builds the pictures that fill the screen: the parallax layers and the title. */
public final class BackdropBuilder {
    public void build(Path source, Path assets) throws IOException {
        AssetColourPalette palette = new AssetColourPalette(source);
        Path folder = source.resolve("scenery/backdrops");
        SceneryToolPictureLibrary library = new SceneryToolPictureLibrary(folder, palette);
        for (AssetSourceLine line : AssetSourceLine.readAll(folder.resolve("pictures.txt"))) {
            String name = line.word(0);
            palette.writePng(library.drawing(name, line), assets.resolve("art/" + name + ".png"));
        }
    }
}
