package patternkeep.view.console;

import java.text.Normalizer;
import java.util.Optional;
import patternkeep.script.GameConsole;

/**
 * Clipboard text that is pasted into a line, split as a terminal splits it.
 *
 * @param completeLines the lines that end with a line break. They run at once.
 * @param rest the text after the last line break. It stays in the input line.
 */
record PastedText(String completeLines, String rest) {
    static final String TOO_LARGE_MESSAGE =
            "you can paste at most 20,000 characters: 200 lines, with at most 500 in each";

    private static final int MAX_CHARACTERS = 20_000;

    /** Empty if the text is too large. */
    static Optional<PastedText> of(String before, String clipboard) {
        if (clipboard.length() > MAX_CHARACTERS) {
            return Optional.empty();
        }
        String text =
                before + Normalizer.normalize(clipboard, Normalizer.Form.NFC).replace("\uFEFF", "");
        int cut = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        PastedText paste = new PastedText(text.substring(0, cut), text.substring(cut));
        boolean fits = text.lines().count() <= GameConsole.MAX_LINES
                && text.lines().allMatch(line -> line.codePoints().count() <= GameConsole.MAX_LINE_LENGTH);
        return fits ? Optional.of(paste) : Optional.empty();
    }
}
