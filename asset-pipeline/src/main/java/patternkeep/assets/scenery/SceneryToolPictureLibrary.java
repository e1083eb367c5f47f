package patternkeep.assets.scenery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixFileParser;
import patternkeep.assets.pixels.PixelCanvas;

/** The pictures of one folder, by name. The {@code .pix} files are read first, then the {@code .paint} files. */
final class SceneryToolPictureLibrary {
    private final AssetColourPalette palette;
    private final Map<String, PixelCanvas> drawings = new HashMap<>();

    SceneryToolPictureLibrary(Path folder, AssetColourPalette palette) throws IOException {
        this.palette = palette;
        readFolder(folder);
    }

    private SceneryToolPictureLibrary(SceneryToolPictureLibrary shared) {
        palette = shared.palette;
        drawings.putAll(shared.drawings);
    }

    /** A new library with these pictures and those of another folder, which may use them. */
    SceneryToolPictureLibrary with(Path folder) throws IOException {
        SceneryToolPictureLibrary library = new SceneryToolPictureLibrary(this);
        library.readFolder(folder);
        return library;
    }

    private void readFolder(Path folder) throws IOException {
        for (Path file : filesIn(folder, ".pix")) {
            readDrawings(file);
        }
        for (Path file : filesIn(folder, ".paint")) {
            readPaintings(file);
        }
    }

    PixelCanvas drawing(String name, AssetSourceLine referrer) {
        PixelCanvas drawing = drawings.get(name);
        if (drawing == null) {
            throw referrer.error("there is no drawing called '" + name + "'");
        }
        if (drawing.width() == 0) {
            throw referrer.error("the drawing '" + name + "' has no rows");
        }
        return drawing;
    }

    /** One of {@code NAME-1}, {@code NAME-2} and so on. An index past the last one starts again at the first. */
    PixelCanvas variant(String name, int index, AssetSourceLine referrer) {
        int count = 1;
        while (drawings.containsKey(name + "-" + (count + 1))) {
            count++;
        }
        return drawing(name + "-" + (index % count + 1), referrer);
    }

    PaintSource readInk(AssetSourceLine line, int index) {
        String word = line.word(index);
        return word.length() == 1
                ? PaintSource.solid(readColours(line, index).charAt(0))
                : PaintSource.repeating(drawing(word, line));
    }

    String readColours(AssetSourceLine line, int index) {
        String word = line.word(index);
        for (int i = 0; i < word.length(); i++) {
            if (!palette.has(word.charAt(i))) {
                throw line.error("'" + word.charAt(i) + "' is not in the palette");
            }
        }
        return word;
    }

    private void readDrawings(Path file) throws IOException {
        for (AssetSourceLine line : AssetSourceLine.readAll(file)) {
            if (line.text().startsWith("=")) {
                requireNewName(line);
            }
        }
        drawings.putAll(PixFileParser.read(file, palette));
    }

    private void readPaintings(Path file) throws IOException {
        PaintFileInterpreter interpreter = null;
        for (AssetSourceLine line : AssetSourceLine.readAll(file)) {
            if (line.text().startsWith("=")) {
                interpreter = startPainting(line);
            } else if (interpreter == null) {
                throw line.error("expected '= NAME WIDTH HEIGHT' before the first step");
            } else {
                interpreter.execute(line);
            }
        }
    }

    private PaintFileInterpreter startPainting(AssetSourceLine heading) {
        requireNewName(heading);
        boolean wraps = heading.words().size() > 4;
        if (wraps && !heading.word(4).equals("wrap")) {
            throw heading.error("expected 'wrap' or nothing after the size, not '" + heading.word(4) + "'");
        }
        PixelCanvas canvas =
                new PixelCanvas(PaintFileInterpreter.readSize(heading, 2), PaintFileInterpreter.readSize(heading, 3));
        drawings.put(heading.word(1), canvas);
        return new PaintFileInterpreter(new CanvasBrush(canvas, wraps), this);
    }

    private void requireNewName(AssetSourceLine heading) {
        if (drawings.containsKey(heading.word(1))) {
            throw heading.error("there is already a drawing of this name");
        }
    }

    private static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
