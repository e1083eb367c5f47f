package patternkeep.workshop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import patternkeep.workshop.scenery.Backdrops;
import patternkeep.workshop.scenery.Tileset;
import patternkeep.workshop.sound.SoundBank;
import patternkeep.workshop.sprites.SpriteSheet;

/** Rebuilds every asset. Its one argument is the assets folder. */
public final class Workshop {
    private Workshop() {}

    public static void main(String[] args) throws IOException {
        Path assets = Path.of(args[0]);
        build(assets.resolve("source"), assets);
    }

    static void build(Path source, Path assets) throws IOException {
        List<Craft> crafts = List.of(new SpriteSheet(), new Tileset(), new Backdrops(), new SoundBank());
        for (Craft craft : crafts) {
            craft.build(source, assets);
        }
    }
}
