package patternkeep.assets.pixels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a {@code .pix} file: a line {@code = NAME}, then that drawing's rows of palette letters, and so on. */
public final class PixFileParser {
    private PixFileParser() {}

    /** The file's drawings by name, in the file's order. */
    public static Map<String, PixelCanvas> read(Path file, AssetColourPalette palette) throws IOException {
        Map<String, List<AssetSourceLine>> rowsByName = new LinkedHashMap<>();
        List<AssetSourceLine> rows = new ArrayList<>();
        for (AssetSourceLine line : AssetSourceLine.readAll(file)) {
            if (line.text().startsWith("=")) {
                rows = new ArrayList<>();
                if (rowsByName.put(line.word(1), rows) != null) {
                    throw line.error("there is already a drawing of this name");
                }
            } else if (rowsByName.isEmpty()) {
                throw line.error("expected '= NAME' before the first row");
            } else {
                rows.add(line);
            }
        }
        Map<String, PixelCanvas> drawings = new LinkedHashMap<>();
        rowsByName.forEach((name, itsRows) -> drawings.put(name, toCanvas(itsRows, palette)));
        return drawings;
    }

    private static PixelCanvas toCanvas(List<AssetSourceLine> rows, AssetColourPalette palette) {
        int width = rows.stream().mapToInt(row -> row.text().length()).max().orElse(0);
        PixelCanvas canvas = new PixelCanvas(width, rows.size());
        for (int y = 0; y < rows.size(); y++) {
            String letters = rows.get(y).text();
            for (int x = 0; x < letters.length(); x++) {
                if (!palette.has(letters.charAt(x))) {
                    throw rows.get(y).error("'" + letters.charAt(x) + "' is not in the palette");
                }
                canvas.set(x, y, letters.charAt(x));
            }
        }
        return canvas;
    }
}
