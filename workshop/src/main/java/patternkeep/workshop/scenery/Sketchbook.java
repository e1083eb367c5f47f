package patternkeep.workshop.scenery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.Drawings;
import patternkeep.workshop.pixels.Palette;
import patternkeep.workshop.pixels.SourceLine;

/** The pictures of one folder by name: first those drawn in {@code .pix} files, then those in {@code .paint} files. */
final class Sketchbook {
    private final Palette palette;
    private final Map<String, Canvas> drawings = new HashMap<>();

    Sketchbook(Path folder, Palette palette) throws IOException {
        this.palette = palette;
        read(folder);
    }

    private Sketchbook(Sketchbook shared) {
        palette = shared.palette;
        drawings.putAll(shared.drawings);
    }

    /** A book of these pictures and another folder's, which may use them. */
    Sketchbook with(Path folder) throws IOException {
        Sketchbook book = new Sketchbook(this);
        book.read(folder);
        return book;
    }

    private void read(Path folder) throws IOException {
        for (Path file : filesIn(folder, ".pix")) {
            readDrawings(file);
        }
        for (Path file : filesIn(folder, ".paint")) {
            readPaintings(file);
        }
    }

    Canvas drawing(String name, SourceLine asker) {
        Canvas drawing = drawings.get(name);
        if (drawing == null) {
            throw asker.fault("there is no drawing called '" + name + "'");
        }
        if (drawing.width() == 0) {
            throw asker.fault("the drawing '" + name + "' has no rows");
        }
        return drawing;
    }

    /** One of {@code NAME-1}, {@code NAME-2} and so on. They take turns when there are fewer than are asked for. */
    Canvas variant(String name, int index, SourceLine asker) {
        int count = 1;
        while (drawings.containsKey(name + "-" + (count + 1))) {
            count++;
        }
        return drawing(name + "-" + (index % count + 1), asker);
    }

    Ink ink(SourceLine line, int index) {
        String word = line.word(index);
        return word.length() == 1 ? Ink.plain(letters(line, index).charAt(0)) : Ink.pattern(drawing(word, line));
    }

    String letters(SourceLine line, int index) {
        String word = line.word(index);
        for (int i = 0; i < word.length(); i++) {
            if (!palette.has(word.charAt(i))) {
                throw line.fault("'" + word.charAt(i) + "' is not in the palette");
            }
        }
        return word;
    }

    private void readDrawings(Path file) throws IOException {
        for (SourceLine line : SourceLine.read(file)) {
            if (line.text().startsWith("=")) {
                requireNewName(line);
            }
        }
        drawings.putAll(Drawings.read(file, palette));
    }

    private void readPaintings(Path file) throws IOException {
        Painter painter = null;
        for (SourceLine line : SourceLine.read(file)) {
            if (line.text().startsWith("=")) {
                painter = begin(line);
            } else if (painter == null) {
                throw line.fault("expected '= NAME WIDTH HEIGHT' before the first step");
            } else {
                painter.follow(line);
            }
        }
    }

    private Painter begin(SourceLine heading) {
        requireNewName(heading);
        boolean wraps = heading.words().size() > 4;
        if (wraps && !heading.word(4).equals("wrap")) {
            throw heading.fault("expected 'wrap' or nothing after the size, not '" + heading.word(4) + "'");
        }
        Canvas canvas = new Canvas(Painter.size(heading, 2), Painter.size(heading, 3));
        drawings.put(heading.word(1), canvas);
        return new Painter(new Brush(canvas, wraps), this);
    }

    private void requireNewName(SourceLine heading) {
        if (drawings.containsKey(heading.word(1))) {
            throw heading.fault("there is already a drawing of this name");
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
