package patternkeep.assets.pixels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A line of an asset's source file, with its file name and line number for error messages. */
public record AssetSourceLine(Path file, int number, String text) {
    /** The file's lines, without blank lines and comments. A comment starts with {@code #}. */
    public static List<AssetSourceLine> readAll(Path file) throws IOException {
        List<String> all = Files.readAllLines(file);
        List<AssetSourceLine> lines = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            String text = all.get(i).replace("\uFEFF", "").strip();
            if (!text.isEmpty() && !text.startsWith("#")) {
                lines.add(new AssetSourceLine(file, i + 1, text));
            }
        }
        return lines;
    }

    public List<String> words() {
        return List.of(text.split("\\s+"));
    }

    public String word(int index) {
        List<String> words = words();
        if (index >= words.size()) {
            throw error("the line ends too soon");
        }
        return words.get(index);
    }

    public int integer(int index) {
        try {
            return Integer.parseInt(word(index));
        } catch (NumberFormatException e) {
            throw error("expected a whole number, not '" + word(index) + "'");
        }
    }

    public IllegalArgumentException error(String cause) {
        return new IllegalArgumentException(file + ":" + number + ": " + cause);
    }
}
