package patternkeep.assets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import patternkeep.assets.pixels.AssetBuilder;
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

    static void build(Path source, Path assets) throws IOException {
        List<AssetBuilder> builders =
                List.of(new SpriteSheetBuilder(), new TilesetBuilder(), new BackdropBuilder(), new SoundFileBuilder());
        for (AssetBuilder builder : builders) {
            builder.build(source, assets);
        }
    }
}
