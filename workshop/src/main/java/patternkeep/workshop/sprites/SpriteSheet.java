package patternkeep.workshop.sprites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.workshop.Craft;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.Drawings;
import patternkeep.workshop.pixels.Palette;

/** Builds the sprite atlas and the window icons from the {@code .pix} and {@code .frames} files. */
public final class SpriteSheet implements Craft {
    private static final String IMAGE = "sprites.png";
    private static final String WINDOW_ICON = "window-icon";

    @Override
    public void build(Path source, Path assets) throws IOException {
        Palette palette = new Palette(source);
        Path folder = source.resolve("sprites");
        List<Sprite> sprites = new ArrayList<>();
        for (Path file : filesIn(folder, ".frames")) {
            sprites.addAll(new FramesFile(drawingsBeside(file, palette), palette).read(file));
        }

        Path art = assets.resolve("art");
        Atlas atlas = new Atlas(sprites);
        palette.writePng(atlas.picture(), art.resolve(IMAGE));
        Files.writeString(art.resolve("sprites.atlas"), atlas.describe(IMAGE));

        Canvas icon = sprites.stream()
                .filter(sprite -> sprite.name().equals(WINDOW_ICON))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(folder + ": no sprite is called " + WINDOW_ICON))
                .frames()
                .get(0);
        palette.writePng(icon, art.resolve("icon-32.png"));
        palette.writePng(Retouch.enlarged(icon, 4), art.resolve("icon-128.png"));
        AppIcon appIcon = new AppIcon(icon, palette);
        Files.write(art.resolve("icon.ico"), appIcon.forWindows());
        Files.write(art.resolve("icon.icns"), appIcon.forMac());
    }

    private static Parts drawingsBeside(Path framesFile, Palette palette) throws IOException {
        String name = framesFile.getFileName().toString().replace(".frames", ".pix");
        Path pix = framesFile.resolveSibling(name);
        Parts parts = new Parts();
        if (Files.exists(pix)) {
            Drawings.read(pix, palette).forEach(parts::put);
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
