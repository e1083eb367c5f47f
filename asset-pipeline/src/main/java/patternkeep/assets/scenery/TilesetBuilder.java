package patternkeep.assets.scenery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/** Builds each tileset's image, and the {@code .tsx} file that describes it to Tiled and to the game. */
public final class TilesetBuilder {
    private static final Set<String> TYPES = Set.of("solid", "platform", "spikes", "cracked");

    public void build(Path source, Path assets) throws IOException {
        AssetColourPalette palette = new AssetColourPalette(source);
        Path folder = source.resolve("scenery/tiles");
        SceneryToolPictureLibrary shared = new SceneryToolPictureLibrary(folder, palette);
        write("keep", folder, shared, palette, assets);
        for (Path subfolder : subfoldersOf(folder)) {
            write(subfolder.getFileName().toString(), subfolder, shared.with(subfolder), palette, assets);
        }
    }

    private static List<Path> subfoldersOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isDirectory).sorted().toList();
        }
    }

    private static void write(
            String tileset, Path folder, SceneryToolPictureLibrary library, AssetColourPalette palette, Path assets)
            throws IOException {
        TilesetImageGrid sheet = new TilesetImageGrid();
        List<TiledTerrainSet> wangSets = new ArrayList<>();
        for (AssetSourceLine line : AssetSourceLine.readAll(folder.resolve("layout.txt"))) {
            String name = line.word(1);
            switch (line.word(0)) {
                case "piece" -> sheet.place(library.drawing(name, line), readType(line, 4), line);
                case "terrain" -> {
                    List<Integer> ids = sheet.place(
                            drawAllTiles(new TerrainTileGenerator(library, line), line), readType(line, 5), line);
                    wangSets.add(TiledTerrainSet.ofEdges(name, ids));
                }
                case "depths" -> {
                    List<Integer> ids = sheet.place(
                            drawAllTiles(new DarkenedTileGenerator(library, line), line), readType(line, 5), line);
                    wangSets.add(TiledTerrainSet.ofCorners(name, ids));
                }
                default -> throw line.error("expected piece, terrain or depths, not '" + line.word(0) + "'");
            }
        }
        palette.writePng(sheet.picture(), assets.resolve("levels/" + tileset + ".png"));
        Files.writeString(
                assets.resolve("levels/" + tileset + ".tsx"), TsxTilesetWriter.toXml(tileset, sheet, wangSets));
    }

    /** A column for each mask, and a row for each variant. */
    private static PixelCanvas drawAllTiles(TileGenerator generator, AssetSourceLine line) {
        int variants = PaintFileInterpreter.readSize(line, 4);
        PixelCanvas tiles = new PixelCanvas(
                TileGenerator.MASKS * TilesetImageGrid.TILE_PIXELS, variants * TilesetImageGrid.TILE_PIXELS);
        for (int variant = 0; variant < variants; variant++) {
            for (int mask = 0; mask < TileGenerator.MASKS; mask++) {
                tiles.stamp(
                        generator.tile(mask, variant),
                        mask * TilesetImageGrid.TILE_PIXELS,
                        variant * TilesetImageGrid.TILE_PIXELS);
            }
        }
        return tiles;
    }

    private static String readType(AssetSourceLine line, int index) {
        if (index >= line.words().size()) {
            return TilesetImageGrid.DECOR;
        }
        if (!TYPES.contains(line.word(index))) {
            throw line.error("expected solid, platform, spikes or cracked, not '" + line.word(index) + "'");
        }
        return line.word(index);
    }
}
