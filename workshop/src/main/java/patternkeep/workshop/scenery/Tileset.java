package patternkeep.workshop.scenery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.workshop.Craft;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.Palette;
import patternkeep.workshop.pixels.SourceLine;

/** Builds the levels' tilesets: for each, its picture, and the file that describes it to Tiled and to the game. */
public final class Tileset implements Craft {
    private static final Set<String> TYPES = Set.of("solid", "platform", "spikes", "cracked");

    @Override
    public void build(Path source, Path assets) throws IOException {
        Palette palette = new Palette(source);
        Path folder = source.resolve("scenery/tiles");
        Sketchbook shared = new Sketchbook(folder, palette);
        write("keep", folder, shared, palette, assets);
        for (Path place : placesIn(folder)) {
            write(place.getFileName().toString(), place, shared.with(place), palette, assets);
        }
    }

    private static List<Path> placesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isDirectory).sorted().toList();
        }
    }

    private static void write(String tileset, Path folder, Sketchbook book, Palette palette, Path assets)
            throws IOException {
        TileSheet sheet = new TileSheet();
        List<WangSet> wangSets = new ArrayList<>();
        for (SourceLine line : SourceLine.read(folder.resolve("layout.txt"))) {
            String name = line.word(1);
            switch (line.word(0)) {
                case "piece" -> sheet.place(book.drawing(name, line), type(line, 4), line);
                case "terrain" -> {
                    List<Integer> ids = sheet.place(block(new Terrain(book, line), line), type(line, 5), line);
                    wangSets.add(WangSet.ofEdges(name, ids));
                }
                case "depths" -> {
                    List<Integer> ids = sheet.place(block(new Depths(book, line), line), type(line, 5), line);
                    wangSets.add(WangSet.ofCorners(name, ids));
                }
                default -> throw line.fault("expected piece, terrain or depths, not '" + line.word(0) + "'");
            }
        }
        palette.writePng(sheet.picture(), assets.resolve("levels/" + tileset + ".png"));
        Files.writeString(assets.resolve("levels/" + tileset + ".tsx"), Tsx.describe(tileset, sheet, wangSets));
    }

    /** A column for each mask, and a row for each variant. */
    private static Canvas block(TileFamily family, SourceLine line) {
        int variants = Painter.size(line, 4);
        Canvas block = new Canvas(TileFamily.MASKS * TileSheet.TILE, variants * TileSheet.TILE);
        for (int variant = 0; variant < variants; variant++) {
            for (int mask = 0; mask < TileFamily.MASKS; mask++) {
                block.stamp(family.tile(mask, variant), mask * TileSheet.TILE, variant * TileSheet.TILE);
            }
        }
        return block;
    }

    private static String type(SourceLine line, int index) {
        if (index >= line.words().size()) {
            return TileSheet.DECOR;
        }
        if (!TYPES.contains(line.word(index))) {
            throw line.fault("expected solid, platform, spikes or cracked, not '" + line.word(index) + "'");
        }
        return line.word(index);
    }
}
