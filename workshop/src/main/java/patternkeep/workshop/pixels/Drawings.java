package patternkeep.workshop.pixels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a {@code .pix} file: a line {@code = NAME}, then that drawing's rows of palette letters, and so on. */
public final class Drawings {
    private Drawings() {}

    /** The file's drawings by name, in the file's order. */
    public static Map<String, Canvas> read(Path file, Palette palette) throws IOException {
        Map<String, List<SourceLine>> rowsByName = new LinkedHashMap<>();
        List<SourceLine> rows = new ArrayList<>();
        for (SourceLine line : SourceLine.read(file)) {
            if (line.text().startsWith("=")) {
                rows = new ArrayList<>();
                if (rowsByName.put(line.word(1), rows) != null) {
                    throw line.fault("there is already a drawing of this name");
                }
            } else if (rowsByName.isEmpty()) {
                throw line.fault("expected '= NAME' before the first row");
            } else {
                rows.add(line);
            }
        }
        Map<String, Canvas> drawings = new LinkedHashMap<>();
        rowsByName.forEach((name, itsRows) -> drawings.put(name, draw(itsRows, palette)));
        return drawings;
    }

    private static Canvas draw(List<SourceLine> rows, Palette palette) {
        int width = rows.stream().mapToInt(row -> row.text().length()).max().orElse(0);
        Canvas canvas = new Canvas(width, rows.size());
        for (int y = 0; y < rows.size(); y++) {
            String letters = rows.get(y).text();
            for (int x = 0; x < letters.length(); x++) {
                if (!palette.has(letters.charAt(x))) {
                    throw rows.get(y).fault("'" + letters.charAt(x) + "' is not in the palette");
                }
                canvas.set(x, y, letters.charAt(x));
            }
        }
        return canvas;
    }
}
