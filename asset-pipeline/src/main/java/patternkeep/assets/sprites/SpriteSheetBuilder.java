package patternkeep.assets.sprites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.PixFileParser;
import patternkeep.assets.pixels.PixelCanvas;

/** Builds the sprite atlas and the window icons from the {@code .pix} and {@code .frames} files. */
public final class SpriteSheetBuilder {
    private static final String IMAGE = "sprites.png";
    private static final String WINDOW_ICON = "window-icon";

    public void build(Path source, Path assets) throws IOException {
        AssetColourPalette palette = new AssetColourPalette(source);
        Path folder = source.resolve("sprites");
        List<NamedSprite> sprites = new ArrayList<>();
        for (Path file : filesIn(folder, ".frames")) {
            sprites.addAll(new SpriteFramesFileParser(drawingsBeside(file, palette), palette).read(file));
        }

        Path art = assets.resolve("art");
        SpriteAtlasPacker atlas = new SpriteAtlasPacker(sprites);
        palette.writePng(atlas.picture(), art.resolve(IMAGE));
        Files.writeString(art.resolve("sprites.atlas"), atlas.toAtlasText(IMAGE));

        PixelCanvas icon = sprites.stream()
                .filter(sprite -> sprite.name().equals(WINDOW_ICON))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(folder + ": no sprite is called " + WINDOW_ICON))
                .frames()
                .get(0);
        palette.writePng(icon, art.resolve("icon-32.png"));
        palette.writePng(CanvasTransforms.enlarged(icon, 4), art.resolve("icon-128.png"));
        AppIconEncoder appIcon = new AppIconEncoder(icon, palette);
        Files.write(art.resolve("icon.ico"), appIcon.forWindows());
        Files.write(art.resolve("icon.icns"), appIcon.forMac());
    }

    private static SpritePartLibrary drawingsBeside(Path framesFile, AssetColourPalette palette) throws IOException {
        String name = framesFile.getFileName().toString().replace(".frames", ".pix");
        Path pix = framesFile.resolveSibling(name);
        SpritePartLibrary parts = new SpritePartLibrary();
        if (Files.exists(pix)) {
            PixFileParser.read(pix, palette).forEach(parts::put);
        }
        return parts;
    }

    /** Sorted, because the order of a folder's listing differs between machines. */
    private static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
