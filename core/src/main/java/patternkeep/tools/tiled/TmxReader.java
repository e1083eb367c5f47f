package patternkeep.tools.tiled;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** Reads a .tmx file with the tilesets and templates that it refers to. */
public final class TmxReader {
    private TmxReader() {}

    public static TiledMap read(MapFile file) {
        throw new BadInput(Place.startOf(file.name()), "maps cannot be read yet");
    }
}
