package patternkeep.fonts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;

/** Tells an author which text the window would draw as boxes on this computer. */
public final class MissingGlyphCheck {
    private static final int MAX_WARNINGS_IN_FILE = 20;

    private final FontFinder fonts;

    /** A place with text that is drawn as boxes. */
    public record Warning(FilePosition position, String reason) {
        public String message() {
            return PrintableText.escape(position + ": warning: " + reason);
        }
    }

    public MissingGlyphCheck(FontFinder fonts) {
        this.fonts = fonts;
    }

    /** One warning for each line that has such text. After 20, one more warning counts the other lines. */
    public List<Warning> inFile(String file, String text) {
        List<Warning> warnings = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int[] line = lines.get(i).codePoints().toArray();
            int index = indexOfFirstBox(line);
            if (index >= 0) {
                warnings.add(new Warning(new FilePosition(file, i + 1, index + 1), reasonFor(line[index])));
            }
        }
        int others = warnings.size() - MAX_WARNINGS_IN_FILE;
        if (others > 1) {
            FilePosition next = warnings.get(MAX_WARNINGS_IN_FILE).position();
            warnings.subList(MAX_WARNINGS_IN_FILE, warnings.size()).clear();
            warnings.add(new Warning(next, others + " more lines have text that is shown as boxes"));
        }
        return warnings;
    }

    /** For a value whose characters have no positions of their own, such as a map's title. */
    public Optional<Warning> inValue(FilePosition position, String value) {
        int[] codePoints = value.codePoints().toArray();
        int index = indexOfFirstBox(codePoints);
        return index < 0 ? Optional.empty() : Optional.of(new Warning(position, reasonFor(codePoints[index])));
    }

    private int indexOfFirstBox(int[] codePoints) {
        for (int i = 0; i < codePoints.length; i++) {
            if (!fonts.canDraw(codePoints[i])) {
                return i;
            }
        }
        return -1;
    }

    private static String reasonFor(int codePoint) {
        String shown = String.format(Locale.ROOT, "'%c' (U+%04X) is shown as a box. ", codePoint, codePoint);
        if (UnicodeCharacters.isSupported(codePoint)) {
            return shown + "No font on this computer has it. Install a font that has it";
        }
        if (!Character.isBmpCodePoint(codePoint)) {
            return shown + "The game cannot draw characters after U+FFFF, such as most emoji. Use another character";
        }
        return shown + "The game cannot draw this writing system with any font. Use other characters";
    }
}
