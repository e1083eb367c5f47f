package patternkeep.assets;

import java.io.IOException;
import java.nio.file.Path;
import patternkeep.assets.scenery.BackdropBuilder;
import patternkeep.assets.scenery.TilesetBuilder;
import patternkeep.assets.sound.SoundFileBuilder;
import patternkeep.assets.sprites.SpriteSheetBuilder;

/** Rebuilds every asset. Its one argument is the assets folder. */
public final class AssetPipeline {
    private AssetPipeline() {}

    public static void main(String[] args) throws IOException {
        Path assets = Path.of(args[0]);
        build(assets.resolve("source"), assets);
    }

    /** The same source always gives the same result, so a test can detect a stale asset. */
    static void build(Path source, Path assets) throws IOException {
        new SpriteSheetBuilder().build(source, assets);
        new TilesetBuilder().build(source, assets);
        new BackdropBuilder().build(source, assets);
        new SoundFileBuilder().build(source, assets);
    }
}
